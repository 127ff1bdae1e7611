import { listen, undoAll } from '../../core/events.js';

export interface Drag {
  vertical: boolean;
  /** The pointer has pressed or moved. */
  move(event: PointerEvent): void;
  end(): void;
}

/**
 * Follows the pointer of a `pointerdown` until it lets go. A finger may be about to scroll the
 * page, so it counts only once it moves along the track, or lifts.
 */
export function drag(down: PointerEvent, { vertical, move, end }: Drag): void {
  const area = down.currentTarget as HTMLElement;
  let started = down.pointerType !== 'touch';
  const own =
    (listener: (event: PointerEvent) => void) =>
    (event: PointerEvent): void => {
      if (event.pointerId === down.pointerId) listener(event);
    };
  const onMove = (event: PointerEvent): void => {
    const sideways = Math.abs(event.x - down.x) - Math.abs(event.y - down.y);
    started ||= vertical ? sideways < 0 : sideways > 0;
    if (started) move(event);
  };
  const finish = (event: PointerEvent): void => {
    stop();
    if (!started && event.type === 'pointerup') move(down);
    end();
  };
  const stop = undoAll(
    listen(window, 'pointermove', own(onMove), true),
    listen(window, 'pointerup', own(finish), true),
    listen(window, 'pointercancel', own(finish), true),
  );
  // So that the drag goes on over frames, and its click lands on the slider.
  if (down.isTrusted) area.setPointerCapture(down.pointerId);
  if (started) move(down);
}

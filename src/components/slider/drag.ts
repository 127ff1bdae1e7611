import { trackDrag } from '../../dom/track-drag.js';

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
  let started = down.pointerType !== 'touch';
  const onMove = (event: PointerEvent): void => {
    const sideways = Math.abs(event.x - down.x) - Math.abs(event.y - down.y);
    started ||= vertical ? sideways < 0 : sideways > 0;
    if (started) move(event);
  };
  trackDrag(down, onMove, ({ type }) => {
    if (!started && type === 'pointerup') move(down);
    end();
  });
  if (started) move(down);
}

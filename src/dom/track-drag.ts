import { listen, undoAll } from './events.js';

/**
 * Follows the pointer of a `pointerdown` until it lets go or is cancelled. The element that
 * listened gets the pointer, so that the drag goes on over frames.
 */
export function trackDrag(
  down: PointerEvent,
  onMove: (event: PointerEvent) => void,
  onEnd: (event: PointerEvent) => void,
): void {
  const onEvent = (event: PointerEvent): void => {
    if (event.pointerId !== down.pointerId) return;
    if (event.type === 'pointermove') onMove(event);
    else {
      stop();
      onEnd(event);
    }
  };
  const stop = undoAll(
    ...(['pointermove', 'pointerup', 'pointercancel'] as const).map((type) =>
      listen(window, type, onEvent, true),
    ),
  );
  if (down.isTrusted) (down.currentTarget as Element).setPointerCapture(down.pointerId);
}

import { listen, undoAll } from '../dom/events.js';
import { stack } from './layers.js';

/** Pixels that the pointer may move at once within a double click. */
const SLIP = 8;

/**
 * A modal that opens on a click is under the pointer for the second click of a double click, with
 * its backdrop or a button. This drops each click whose count began before the modal opened. Call
 * it before the modal shows. Returns the undo.
 */
export function ignoreRestOfOpeningClick(): () => void {
  // The pointer is on nothing that could have opened it.
  if (!document.querySelector('body :hover')) return undoAll();
  let presses = 0;
  const drop = (event: MouseEvent): void => {
    if (!presses || event.detail <= presses) return;
    stack().pressedOutside = undefined;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  return undoAll(
    listen(window, 'pointerdown', () => presses++, true),
    listen(window, 'pointermove', ({ movementX, movementY }) => {
      // The user has aimed anew, whatever the browser counts.
      if (Math.hypot(movementX, movementY) > SLIP) presses = Infinity;
    }),
    listen(window, 'mousedown', drop, true),
    listen(window, 'click', drop, true),
  );
}

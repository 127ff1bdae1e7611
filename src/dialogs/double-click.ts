import { listen, undoAll } from '../dom/events.js';
import { matches } from '../dom/unshadowed.js';

/** The most milliseconds between the two clicks of a double click that it guards against. */
const DOUBLE_CLICK = 300;
/** Pixels that the pointer may move between them. */
const SLIP = 8;

/**
 * A dialog that closes on a button's click leaves the second click of a double click to whatever
 * is there next: the page, or another dialog's OK. This drops that click. Returns the undo.
 */
export function suppressSecondClick(frame: HTMLElement): () => void {
  const drop = (event: MouseEvent): void => {
    if (event.detail < 2 || event.composedPath().includes(frame)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  const onClick = (first: MouseEvent): void => {
    const path = first.composedPath();
    if (first.detail !== 1 || !path.some((node) => matches(node, 'button,input,[role=button]')))
      return;
    const types = ['mousedown', 'click', 'dblclick'] as const;
    const stop = undoAll(
      ...types.map((type) => listen(window, type, drop, true)),
      listen(window, 'pointermove', ({ x, y }) => {
        if (Math.hypot(x - first.x, y - first.y) > SLIP) stop();
      }),
    );
    setTimeout(stop, DOUBLE_CLICK);
  };
  return listen(frame, 'click', onClick, true);
}

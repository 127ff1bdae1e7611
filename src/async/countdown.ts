import { activeElement, contains } from '../dom/composed-tree.js';
import { listen, undoAll } from '../dom/events.js';

/** `setTimeout` fires at once for anything longer. */
const LONGEST = 2 ** 31 - 1;

/**
 * Calls `done` after `duration` milliseconds in which the user was neither at `element` nor away
 * from the tab. Returns the function that calls it off.
 */
export function countDown(element: HTMLElement, duration: number, done: () => void): () => void {
  if (!duration || duration > LONGEST) return undoAll();
  let left = duration;
  let runningSince: number | undefined;
  let timer: number | undefined;
  // A bare `:hover` matches only links on a page in quirks mode.
  let hovered = element.matches('[popover]:hover');
  let focused = contains(element, activeElement());

  const update = (): void => {
    const paused = hovered || focused || document.hidden;
    if (!paused && runningSince === undefined) {
      runningSince = performance.now();
      timer = setTimeout(done, left);
    } else if (paused && runningSince !== undefined) {
      clearTimeout(timer);
      left -= performance.now() - runningSince;
      runningSince = undefined;
    }
  };
  const onPointer = (event: Event): void => {
    hovered = event.type === 'pointerover' && event.composedPath().includes(element);
    update();
  };
  const onFocus = (event: Event): void => {
    focused = event.type === 'focusin';
    update();
  };
  update();

  return undoAll(
    listen(element, 'pointerover', onPointer),
    listen(element, 'pointerleave', onPointer),
    // WebKit fires no `pointerleave` on an element that was moved while under the pointer.
    listen(document, 'pointerover', onPointer, true),
    listen(element, 'focusin', onFocus),
    listen(element, 'focusout', onFocus),
    listen(document, 'visibilitychange', update),
    () => {
      clearTimeout(timer);
    },
  );
}

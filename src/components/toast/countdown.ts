import { activeElement, contains } from '../../core/composed-tree.js';
import { listen, undoAll } from '../../core/events.js';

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

  const update = (event?: Event): void => {
    const type = event?.type ?? '';
    if (type === 'pointerleave') hovered = false;
    if (type === 'pointerover') hovered = !!event?.composedPath().includes(element);
    if (type.startsWith('focus')) focused = type === 'focusin';

    clearTimeout(timer);
    if (runningSince !== undefined) left -= performance.now() - runningSince;
    runningSince = hovered || focused || document.hidden ? undefined : performance.now();
    if (runningSince !== undefined) timer = setTimeout(done, left);
  };
  update();

  return undoAll(
    ...(['pointerover', 'pointerleave', 'focusin', 'focusout'] as const).map((type) =>
      listen(element, type, update),
    ),
    // WebKit fires no `pointerleave` on an element that was moved while under the pointer.
    listen(document, 'pointerover', update, true),
    listen(document, 'visibilitychange', update),
    () => {
      clearTimeout(timer);
    },
  );
}

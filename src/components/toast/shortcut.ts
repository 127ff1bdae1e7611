import { activeElement, contains, descendants } from '../../core/composed-tree.js';
import { listen } from '../../core/events.js';
import { focusFirst } from '../../core/focus-first.js';
import { openToasts } from './pile.js';

/** On a long page, Tab would not reach a toast's button in time. */
export const SHORTCUT = 'F8';

/** Has the key move focus into `toast` while that is the newest. Returns the undo. */
export function focusOnShortcut(toast: HTMLElement): () => void {
  return listen(window, 'keydown', (event) => {
    const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    const newest = openToasts().at(-1);
    if (event.key !== SHORTCUT || isModified || event.defaultPrevented) return;
    if (newest?.host !== toast) return;
    const from = activeElement();
    event.preventDefault();
    focusFirst(descendants(toast));
    // The stack sees only the outermost host of what had focus.
    if (!contains(toast, from)) newest.cameFrom = from;
  });
}

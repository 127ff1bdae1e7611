/** How focus gets into a toast, and where it goes back to. */
import { activeElement, contains, descendants } from '../../dom/composed-tree.js';
import { listen, undoAll } from '../../dom/events.js';
import { focusFirst } from '../../dom/focus-first.js';
import { unblock } from './full-screen.js';
import { openToasts, shownToasts } from './pile.js';

/** On a long page, Tab would not reach a toast's button in time. */
export const SHORTCUT = 'F8';

/** Has the key move focus into `toast` while that is the newest in sight. Returns the undo. */
export function listenForShortcut(toast: HTMLElement): () => void {
  // Of focus in a shadow root, the stack is told only the outermost host.
  const rememberFocus = (): void => {
    const from = activeElement();
    const layer = openToasts().find(({ host }) => host === toast);
    if (!contains(toast, from)) layer?.returnTo.unshift(from);
  };
  const onKey = (event: KeyboardEvent): void => {
    const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (event.key !== SHORTCUT || isModified || event.defaultPrevented) return;
    const newest = shownToasts().at(-1);
    if (newest?.host !== toast) return;
    event.preventDefault();
    rememberFocus();
    unblock(newest.surface);
    focusFirst(descendants(toast));
  };
  return undoAll(listen(window, 'keydown', onKey), listen(toast, 'pointerdown', rememberFocus));
}

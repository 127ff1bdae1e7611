import { activeElement, contains } from '../../dom/composed-tree.js';
import { listen, undoAll } from '../../dom/events.js';

/**
 * Tells whether a toast's time should stand still: while the pointer or focus is in `surface`, or
 * the tab is hidden. It calls back at once, and whenever that may have changed. Returns the undo.
 */
export function watchAttention(
  surface: HTMLElement,
  setPaused: (isPaused: boolean) => void,
): () => void {
  // A bare `:hover` matches only links on a page in quirks mode.
  let isHovered = surface.matches('[popover]:hover');
  let isFocused = contains(surface, activeElement());

  const update = (): void => {
    setPaused(isHovered || isFocused || document.hidden);
  };
  const onPointer = (event: Event): void => {
    isHovered = event.type === 'pointerover' && event.composedPath().includes(surface);
    update();
  };
  const onFocus = (event: Event): void => {
    isFocused = event.type === 'focusin';
    update();
  };
  update();

  return undoAll(
    listen(surface, 'pointerover', onPointer),
    listen(surface, 'pointerleave', onPointer),
    // WebKit fires no `pointerleave` on an element that was moved while under the pointer.
    listen(document, 'pointerover', onPointer, true),
    listen(surface, 'focusin', onFocus),
    listen(surface, 'focusout', onFocus),
    listen(document, 'visibilitychange', update),
  );
}

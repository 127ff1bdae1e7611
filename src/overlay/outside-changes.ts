/** Changes around an open overlay that the layer stack does not hear of. */
import { activeElement, ancestors } from '../dom/composed-tree.js';
import { listen, undoAll } from '../dom/events.js';
import { isHoisted } from './hoist.js';
import { isOverlay, type Overlay } from './overlay.js';

/** Whether `overlay` is inside one that has closed, as it can be when it comes home from a modal. */
export function isShutIn(overlay: Overlay): boolean {
  return ancestors(overlay).some((node) => isOverlay(node) && !node.open);
}

/** Calls back when the native dialog that `overlay` has moved into closes. Returns the undo. */
export function onNativeModalClose(overlay: Overlay, callback: () => void): () => void {
  const modal = overlay.parentNode;
  if (!isHoisted(overlay) || !(modal instanceof HTMLDialogElement)) return undoAll();
  return listen(modal, 'close', callback);
}

/** Calls back when focus enters a frame, whose presses the page cannot hear. Returns the undo. */
export function onFrameFocus(callback: (frame: Element) => void): () => void {
  let timer: number | undefined;
  const check = (): void => {
    const active = activeElement();
    if (active?.localName === 'iframe') callback(active);
  };
  return undoAll(
    // A task later, because Firefox has not moved `activeElement` yet.
    listen(window, 'blur', () => (timer = setTimeout(check))),
    () => {
      clearTimeout(timer);
    },
  );
}

import { activeElement } from '../dom/composed-tree.js';
import { listen, undoAll } from '../dom/events.js';
import { topModal } from './layers.js';

/** Gives focus back to a modal when it has fallen to the page, as it does on a removal. Returns the undo. */
export function recoverFocus(host: HTMLElement, surface: HTMLElement): () => void {
  // A frame later, so that whoever has removed it can choose a better place first.
  const check = (): void => {
    requestAnimationFrame(() => {
      if (topModal()?.host === host && activeElement() === document.body) surface.focus();
    });
  };
  const changes = new MutationObserver(check);
  changes.observe(host, { childList: true, subtree: true });
  return undoAll(listen(host, 'focusout', check), () => {
    changes.disconnect();
  });
}

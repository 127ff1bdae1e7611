/**
 * A modal makes everything outside it inert, the top layer included. So a layer that has to work
 * above one moves inside it for as long as it is shown, and then goes back to where it was.
 */
import { activeElement, ancestors, contains } from '../dom/composed-tree.js';
import { matches } from '../dom/unshadowed.js';
import { relocating } from './internal.js';
import { topModal } from './layers.js';
import type { Overlay } from './overlay.js';

const hoisted = new WeakMap<Overlay, { placeholder: Comment; modal: Element }>();

function relocate(overlay: Overlay, move: () => void): void {
  overlay[relocating] = true;
  move();
  overlay[relocating] = false;
}

/** The modal in front, ours or a native one. Focus can be inside no other. */
function frontModal(): Element | null {
  const ours = topModal();
  const focused = ancestors(activeElement()).find((node) => matches(node, 'dialog:modal'));
  if (focused && focused !== ours?.surface) return focused as Element;
  return ours?.host ?? document.querySelector('dialog:modal');
}

export function isHoisted(overlay: Overlay): boolean {
  return hoisted.has(overlay);
}

/** Moves `overlay` into the top modal, or home if there is none. Moving hides its surface. */
export function hoist(overlay: Overlay): void {
  const modal = frontModal();
  if (isHoisted(overlay) && overlay.parentNode === modal) return;
  goHome(overlay);
  if (!modal || contains(modal, overlay) || contains(overlay, modal)) return;
  const placeholder = new Comment();
  hoisted.set(overlay, { placeholder, modal });
  relocate(overlay, () => {
    overlay.before(placeholder);
    modal.append(overlay);
  });
}

/** Undoes `hoist`. An overlay that its owner has moved or removed in the meantime is left alone. */
export function goHome(overlay: Overlay): void {
  const { placeholder, modal } = hoisted.get(overlay) ?? {};
  if (!placeholder) return;
  hoisted.delete(overlay);
  // Its home may have been moved into it meanwhile.
  if (overlay.parentNode === modal && !overlay.contains(placeholder)) {
    relocate(overlay, () => {
      if (placeholder.parentNode) placeholder.before(overlay);
      else overlay.remove();
    });
  }
  placeholder.remove();
}

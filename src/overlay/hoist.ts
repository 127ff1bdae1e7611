/**
 * A modal makes everything outside it inert, the top layer included. So a layer that has to work
 * above one moves inside it for as long as it is shown, and then goes back to where it was.
 */
import { contains } from '../dom/composed-tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { frontModal } from './front-modal.js';
import { relocating } from './internal.js';

const hoisted = new WeakMap<Element, { placeholder: Comment; parent: ParentNode }>();

function relocate(element: Element, move: () => void): void {
  Reflect.set(element, relocating, true);
  move();
  Reflect.deleteProperty(element, relocating);
}

export function isHoisted(element: Element): boolean {
  return hoisted.has(element);
}

/** Moves `overlay` into the top modal, else into `fallback`, else home. Moving hides its surface. */
export function hoist(overlay: Element, fallback?: ParentNode): void {
  const modal = frontModal() ?? fallback;
  if (isHoisted(overlay) && overlay.parentNode === modal) return;
  goHome(overlay);
  if (modal && !contains(modal, overlay) && !contains(overlay, modal)) hoistInto(modal, overlay);
}

/** Moves `element` to the end of `parent`, and marks its place for `goHome`. */
export function hoistInto(parent: ParentNode, element: Element): void {
  const placeholder = new Comment();
  hoisted.set(element, { placeholder, parent });
  relocate(element, () => {
    unshadowed(element).before(placeholder);
    unshadowed(parent).append(element);
  });
}

/** Undoes a hoist. An element that its owner has moved or removed in the meantime is left alone. */
export function goHome(element: Element): void {
  const { placeholder, parent } = hoisted.get(element) ?? {};
  if (!placeholder) return;
  hoisted.delete(element);
  const node = unshadowed(element);
  // Its home may have been moved into it meanwhile.
  if (node.parentNode === parent && !node.contains(placeholder)) {
    relocate(element, () => {
      if (placeholder.parentNode) placeholder.before(element);
      else node.remove();
    });
  }
  placeholder.remove();
}

/** Which modal, of ours or a native one, makes the rest of the page inert. */
import { contains, focusedModal } from '../dom/composed-tree.js';
import { matches } from '../dom/unshadowed.js';
import { topModal } from './layers.js';

/** The modal in front. Focus can be inside no other. */
export function frontModal(): Element | null {
  const ours = topModal();
  const focused = focusedModal();
  if (focused && focused !== ours?.surface) return focused;
  return ours?.host ?? document.querySelector('dialog:modal');
}

export function isBehindModal(element: Element): boolean {
  // Focus settles it also where a closed shadow root hides the way from `element` to its modal.
  if (matches(element, ':focus-within')) return false;
  const modal = frontModal();
  return !!modal && !contains(modal, element);
}

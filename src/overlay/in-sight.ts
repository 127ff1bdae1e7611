/** Keeps the first focus of a long overlay at its start. */
import { ancestors } from '../dom/composed-tree.js';
import { focusFirst } from '../dom/focus-first.js';
import { matches, unshadowed } from '../dom/unshadowed.js';

/** Pixels of a tall element that must show for it to be in sight: about a line. */
const ENOUGH = 24;

/** The boxes that can scroll `element`, from the innermost up to and with `container`. */
function scrollersOf(element: Element, container: Element): HTMLElement[] {
  const path = ancestors(element);
  return path
    .slice(1, path.indexOf(container) + 1)
    .filter(
      (node): node is HTMLElement =>
        node instanceof HTMLElement && /auto|scroll/.test(getComputedStyle(node).overflowY),
    );
}

/** Whether the start of `element` is scrolled out of sight somewhere inside `container`. */
export function isScrolledAway(element: Element, container: Element): boolean {
  const { top, height } = unshadowed(element).getBoundingClientRect();
  return scrollersOf(element, container).some((scroller) => {
    const view = unshadowed(scroller).getBoundingClientRect();
    const isOutside = top < view.top - 1 || top + Math.min(height, ENOUGH) > view.bottom + 1;
    return height > 0 && isOutside;
  });
}

/** `element`, or if it is out of sight the overlay's own box that scrolls, made ready for focus. */
function orItsScroller(element: Element, surface: Element): Element {
  const scroller =
    isScrolledAway(element, surface) &&
    scrollersOf(element, surface).find((each) => surface.contains(each));
  if (!scroller) return element;
  if (!scroller.hasAttribute('tabindex')) scroller.tabIndex = -1;
  return scroller;
}

/**
 * Focuses the first candidate that takes it. Only the page's own `autofocus` is scrolled to: one
 * that the kit has set is marked `data-suggested`.
 */
export function focusInSight(candidates: Element[], surface: Element): void {
  for (const each of candidates) {
    const isAskedFor = matches(each, '[autofocus]:not([data-suggested])');
    const target = isAskedFor ? each : orItsScroller(each, surface);
    if (!focusFirst([target], { preventScroll: !isAskedFor })) continue;
    // `showModal()` may have focused it already, and then focusing does not scroll.
    if (isAskedFor && isScrolledAway(each, surface))
      unshadowed(each).scrollIntoView({ block: 'nearest' });
    return;
  }
}

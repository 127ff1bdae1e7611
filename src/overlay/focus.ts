import { activeElement, ancestors, descendants } from '../dom/composed-tree.js';
import { focusFirst } from '../dom/focus-first.js';
import { matches, unshadowed } from '../dom/unshadowed.js';
import { focusInSight } from './in-sight.js';

/** Tab passes over the whole shadow tree of a host that has `tabindex="-1"`. */
function isInSkippedHost(element: Element): boolean {
  const root = unshadowed(element).getRootNode();
  return root instanceof ShadowRoot && matches(root.host, '[tabindex="-1"]');
}

/** The elements inside `container` at which Tab may stop, in order. */
export function tabStops(container: Element): Element[] {
  const all = descendants(container) as HTMLInputElement[];
  const checked = all.filter(
    (each) => unshadowed(each).type === 'radio' && each.name && each.checked,
  );
  return all.filter(
    (each) =>
      (unshadowed(each).tabIndex >= 0 || matches(each, '[contenteditable]:not([tabindex])')) &&
      !matches(each, '[data-focus-guard]') &&
      !isInSkippedHost(each) &&
      // A radio group is one stop: its checked button, if it has one.
      !checked.some(
        (radio) =>
          radio !== each && radio.name === unshadowed(each).name && radio.form === each.form,
      ),
  );
}

/**
 * Focuses the `autofocus` element inside `container`, or else the first of `otherwise`. Content
 * that renders or is parsed a moment later gets a second chance, unless focus has moved on.
 */
export function focusInitial(
  container: Element,
  otherwise: () => Element[],
  isCurrent: () => boolean,
): void {
  // What is in another overlay, such as a toast that has moved into a dialog, does not count.
  const isOwn = (element: Element): boolean =>
    ancestors(element).find((node) => node === container || matches(node, '[popover]')) ===
    container;
  const attempt = (): void => {
    const marked = descendants(container).filter((each) =>
      unshadowed(each).hasAttribute('autofocus'),
    );
    const candidates = [...marked, ...otherwise()].filter(isOwn);
    if (matches(container, '[popover]')) focusInSight(candidates, container);
    else focusFirst(candidates);
  };
  attempt();
  const chosen = activeElement();
  requestAnimationFrame(() => {
    if (activeElement() === chosen && isCurrent()) attempt();
  });
}

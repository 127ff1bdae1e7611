/** Gives every element with `data-tooltip` a tooltip. One tooltip element serves them all. */
import { setAttribute } from '../../dom/attributes.js';
import { forEachMatch } from '../../dom/mutations.js';
import { matches, unshadowed } from '../../dom/unshadowed.js';
import type { AnchoredOverlay } from '../../overlay/anchored-overlay.js';
import type { Placement } from '../../overlay/placement.js';

const SELECTOR = '[data-tooltip]';
const STARTED = Symbol.for('sash.data-tooltip');

/** The `aria-description` that we gave an element, to tell it from one that its author wrote. */
const givenDescriptions = new WeakMap<Element, string | null>();

function describeFromData(element: Element): void {
  if (
    unshadowed(element).getAttribute('aria-description') !==
    (givenDescriptions.get(element) ?? null)
  )
    return;
  const text = unshadowed(element).getAttribute('data-tooltip');
  givenDescriptions.set(element, text);
  setAttribute(element, 'aria-description', text);
}

/** Starts once for a page, however many copies of Sash it has. */
export function watchDataTooltips(create: () => AnchoredOverlay): void {
  if (STARTED in document) return;
  Object.assign(document, { [STARTED]: true });

  const watched = new WeakSet<Node>();
  let tooltip: AnchoredOverlay | undefined;
  let written = '';

  const attachTo = (trigger: HTMLElement): void => {
    tooltip ??= create();
    const { tooltip: text = '', tooltipPlacement } = unshadowed(trigger).dataset;
    if (tooltip.anchor !== trigger || !text) tooltip.close();
    // Not compared with what it holds, which may be a translation.
    if (written !== text) tooltip.textContent = written = text;
    if (!tooltip.isConnected) document.body.append(tooltip);
    tooltip.dir = unshadowed(trigger).matches(':dir(rtl)') ? 'rtl' : 'ltr';
    tooltip.placement = tooltipPlacement as Placement;
    tooltip.anchor = text ? trigger : null;
  };

  const observer = new MutationObserver((records) => {
    for (const { type, target, addedNodes } of records) {
      if (type === 'attributes') {
        describeFromData(target as Element);
        if (target === tooltip?.anchor) attachTo(target as HTMLElement);
      }
      forEachMatch(addedNodes, SELECTOR, describeFromData);
    }
    if (tooltip?.anchor && !unshadowed(tooltip.anchor as Element).isConnected) {
      tooltip.close();
      tooltip.anchor = null;
    }
  });

  // Capturing, so that the tooltip is bound to its trigger before the event gets there.
  const onInterest = (event: Event): void => {
    const path = event.composedPath();
    // Moves within a shadow root are not seen from outside it, so each is watched once entered.
    for (const node of path) if (node instanceof ShadowRoot) watch(node);
    const trigger = path.find((node) => matches(node, SELECTOR));
    if (trigger && !(tooltip && path.includes(tooltip))) attachTo(trigger as HTMLElement);
  };

  const watch = (root: Document | ShadowRoot): void => {
    if (watched.has(root)) return;
    watched.add(root);
    root.addEventListener('pointerover', onInterest, true);
    root.addEventListener('focusin', onInterest, true);
    observer.observe(root, { childList: true, subtree: true, attributeFilter: ['data-tooltip'] });
    root.querySelectorAll(SELECTOR).forEach(describeFromData);
  };
  watch(document);
  // Firefox decides before `pointerover` whether anyone wants `pointerenter`.
  document.addEventListener('pointerenter', () => undefined);
}

/** Gives every element with `data-tooltip` a tooltip. One tooltip element serves them all. */
import { setAttribute } from '../../dom/attributes.js';
import { matches, unshadowed } from '../../dom/unshadowed.js';
import type { AnchoredOverlay } from '../../overlay/anchored-overlay.js';
import type { Placement } from '../../overlay/placement.js';

const SELECTOR = '[data-tooltip]';
const STARTED = Symbol.for('sash.data-tooltip');

/** The `aria-description` that we gave an element, to tell it from one that its author wrote. */
const given = new WeakMap<Element, string | null>();

function describeFromData(element: Element): void {
  if (unshadowed(element).getAttribute('aria-description') !== (given.get(element) ?? null)) return;
  const text = unshadowed(element).getAttribute('data-tooltip');
  given.set(element, text);
  setAttribute(element, 'aria-description', text);
}

function describeAll(root: ParentNode): void {
  unshadowed(root).querySelectorAll(SELECTOR).forEach(describeFromData);
}

export function watchDataTooltips(create: () => AnchoredOverlay): void {
  if (STARTED in document) return;
  Object.assign(document, { [STARTED]: true });

  const watched = new WeakSet<Node>();
  let tooltip: AnchoredOverlay | undefined;
  let written = '';

  const serve = (trigger: HTMLElement): void => {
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
        if (target === tooltip?.anchor) serve(target as HTMLElement);
      }
      for (const node of addedNodes) {
        if (!(node instanceof Element)) continue;
        if (matches(node, SELECTOR)) describeFromData(node);
        if (unshadowed(node).firstElementChild) describeAll(node);
      }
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
    if (trigger && !(tooltip && path.includes(tooltip))) serve(trigger as HTMLElement);
  };

  const watch = (root: Document | ShadowRoot): void => {
    if (watched.has(root)) return;
    watched.add(root);
    root.addEventListener('pointerover', onInterest, true);
    root.addEventListener('focusin', onInterest, true);
    observer.observe(root, { childList: true, subtree: true, attributeFilter: ['data-tooltip'] });
    describeAll(root);
  };
  watch(document);
  // Firefox decides before `pointerover` whether anyone wants `pointerenter`.
  document.addEventListener('pointerenter', () => undefined);
}

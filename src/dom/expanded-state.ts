/**
 * The browser tells a screen reader whether a button's popover is open only if both are native. Where
 * either is ours, the button gets `aria-expanded`.
 */
import { setAttribute } from './attributes.js';
import { hasBrand, OVERLAY } from './brands.js';
import { invocationOf, methodOf, NATIVE_BUTTON } from './commands.js';
import { contains } from './composed-tree.js';
import { listen, shared, undoAll } from './events.js';
import { watchId } from './ids.js';
import { forEachMatch } from './mutations.js';
import { matches, unshadowed } from './unshadowed.js';

const ID_ATTRIBUTES = ['commandfor', 'popovertarget'];

/** The attributes that decide which popover a button is for. */
export const INVOKER_ATTRIBUTES = [...ID_ATTRIBUTES, 'command', 'type'];

const updatesByTarget = new WeakMap<Element, Set<() => void>>();

/** Call it when `popover` has opened, closed, come or gone. Its `toggle` event is a task late. */
export function updateInvokers(popover: Element): void {
  for (const update of [...(updatesByTarget.get(popover) ?? [])]) update();
}

function watchTarget(target: Element, update: () => void): () => void {
  const updates = updatesByTarget.get(target) ?? new Set();
  updatesByTarget.set(target, updates.add(update));
  return undoAll(listen(target, 'toggle', update), () => updates.delete(update));
}

/** It is undefined for a button inside its popover, and where the browser tells it. */
function isExpanded(button: Element, target: Element): boolean | undefined {
  const isPopover = unshadowed(target).isConnected && methodOf(target, 'togglePopover');
  if (!isPopover || contains(target, button)) return undefined;
  if (hasBrand(target, OVERLAY)) return (target as Element & { open: boolean }).open;
  return button.matches(NATIVE_BUTTON) ? undefined : matches(target, ':popover-open');
}

/**
 * Keeps `aria-expanded` on `button` in step with its popover, which may come later or be replaced.
 * Start anew when the button is pointed elsewhere. Returns the undo.
 */
export function trackExpanded(button: Element, onGone?: () => void): () => void {
  let stopWatching: (() => void) | undefined;
  let isSet = false;
  const show = (state: boolean | undefined): void => {
    if (state !== undefined) setAttribute(button, 'aria-expanded', String(state));
    else if (isSet) button.removeAttribute('aria-expanded');
    isSet = state !== undefined;
  };
  const update = (): void => {
    const { target, command = '' } = invocationOf(button) ?? {};
    const popover = /^\w+-popover$/.test(command) ? target : undefined;
    stopWatching?.();
    stopWatching = popover && watchTarget(popover, update);
    show(popover && isExpanded(button, popover));
    if (!button.isConnected) onGone?.();
  };
  update();
  const ids = ID_ATTRIBUTES.map((name) => button.getAttribute(name) ?? '').filter(Boolean);
  return undoAll(...ids.map((id) => watchId(button.getRootNode(), id, update)), () => {
    stopWatching?.();
    show(undefined);
  });
}

/** Tracks the native buttons in `root`, and one in a shadow root below once the user comes to it. */
export const trackNativeInvokers = /* @__PURE__ */ shared((root: Document | ShadowRoot) => {
  const selector = '[commandfor],[popovertarget]';
  const stops = new Map<Element, () => void>();
  const drop = (button: Element): void => {
    stops.get(button)?.();
    stops.delete(button);
  };
  const track = (button: Element): void => {
    drop(button);
    if (!matches(button, NATIVE_BUTTON) || !button.isConnected) return;
    if (!button.matches(selector) && !invocationOf(button)) return;
    const onGone = (): void => {
      drop(button);
    };
    stops.set(button, trackExpanded(button, onGone));
  };
  const onUse = (event: Event): void => {
    const button = event.composedPath().find((node) => matches(node, NATIVE_BUTTON));
    const target = button && invocationOf(button)?.target;
    if (target && hasBrand(target, OVERLAY) && target.getRootNode() === root) {
      track(button as Element);
    }
  };

  const observer = new MutationObserver((records) => {
    for (const { type, target, addedNodes, removedNodes } of records) {
      if (type === 'attributes') track(target as Element);
      forEachMatch(removedNodes, selector, drop);
      forEachMatch(addedNodes, selector, track);
    }
  });
  observer.observe(root, { childList: true, subtree: true, attributeFilter: INVOKER_ATTRIBUTES });
  root.querySelectorAll(selector).forEach(track);
  return undoAll(listen(root, 'focusin', onUse, true), listen(root, 'click', onUse, true), () => {
    observer.disconnect();
    [...stops.keys()].forEach(drop);
  });
});

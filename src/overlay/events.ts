/** The events of overlays: `beforetoggle` and `toggle` as on a native popover, and `cancel`. */
import { causeOf, dispatchFrom } from '../dom/event-source.js';

const pendingToggles = new WeakMap<Element, { wasOpen: boolean; timer: number }>();

function fire(
  host: Element,
  type: string,
  wasOpen: boolean,
  isOpen: boolean,
  source: Element | undefined,
): boolean {
  const event = new ToggleEvent(type, {
    oldState: wasOpen ? 'open' : 'closed',
    newState: isOpen ? 'open' : 'closed',
    cancelable: type === 'beforetoggle' && isOpen,
  });
  return dispatchFrom(host, event, source);
}

/** Returns whether the change may go ahead. */
export function fireBeforeToggle(host: Element, wasOpen: boolean): boolean {
  return fire(host, 'beforetoggle', wasOpen, !wasOpen, causeOf(host));
}

/** Queues `toggle`. Changes within one task come as one event. */
export function queueToggle(host: Element, wasOpen: boolean): void {
  const pending = pendingToggles.get(host);
  clearTimeout(pending?.timer);
  const wasOpenAtFirst = pending?.wasOpen ?? wasOpen;
  const source = causeOf(host);
  const timer = setTimeout(() => {
    pendingToggles.delete(host);
    fire(host, 'toggle', wasOpenAtFirst, !wasOpen, source);
  });
  pendingToggles.set(host, { wasOpen: wasOpenAtFirst, timer });
}

/** Fires `cancel`, and closes the overlay unless a listener prevents that. */
export function closeUnlessCancelled(overlay: HTMLElement & { close(): void }): void {
  if (overlay.dispatchEvent(new Event('cancel', { cancelable: true }))) overlay.close();
}

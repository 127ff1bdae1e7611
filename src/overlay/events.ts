/** The events of overlays: `beforetoggle` and `toggle` as on a native popover, and `cancel`. */

const pendingToggles = new WeakMap<Element, { wasOpen: boolean; timer: number }>();

function fire(host: Element, type: string, wasOpen: boolean, isOpen: boolean): boolean {
  return host.dispatchEvent(
    new ToggleEvent(type, {
      oldState: wasOpen ? 'open' : 'closed',
      newState: isOpen ? 'open' : 'closed',
      cancelable: type === 'beforetoggle' && isOpen,
    }),
  );
}

/** Returns whether the change may go ahead. */
export function fireBeforeToggle(host: Element, wasOpen: boolean): boolean {
  return fire(host, 'beforetoggle', wasOpen, !wasOpen);
}

/** Queues `toggle`. Changes within one task come as one event. */
export function queueToggle(host: Element, wasOpen: boolean): void {
  const pending = pendingToggles.get(host);
  clearTimeout(pending?.timer);
  const wasOpenAtFirst = pending?.wasOpen ?? wasOpen;
  const timer = setTimeout(() => {
    pendingToggles.delete(host);
    fire(host, 'toggle', wasOpenAtFirst, !wasOpen);
  });
  pendingToggles.set(host, { wasOpen: wasOpenAtFirst, timer });
}

/** Fires `cancel`, and closes the overlay unless a listener prevents that. */
export function closeUnlessCancelled(overlay: HTMLElement & { close(): void }): void {
  if (overlay.dispatchEvent(new Event('cancel', { cancelable: true }))) overlay.close();
}

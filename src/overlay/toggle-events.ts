/** `beforetoggle` and `toggle`, as native popovers fire them. */

const pending = new WeakMap<Element, { was: boolean; timer: number }>();

function fire(host: Element, type: string, was: boolean, is: boolean): boolean {
  return host.dispatchEvent(
    new ToggleEvent(type, {
      oldState: was ? 'open' : 'closed',
      newState: is ? 'open' : 'closed',
      cancelable: type === 'beforetoggle' && is,
    }),
  );
}

/** Fires `beforetoggle`, and tells whether the change may go ahead. */
export function announceToggle(host: Element, was: boolean): boolean {
  return fire(host, 'beforetoggle', was, !was);
}

/** Queues `toggle`. Changes within one task come as one event. */
export function queueToggle(host: Element, was: boolean): void {
  const earlier = pending.get(host);
  clearTimeout(earlier?.timer);
  const first = earlier?.was ?? was;
  const timer = setTimeout(() => {
    pending.delete(host);
    fire(host, 'toggle', first, !was);
  });
  pending.set(host, { was: first, timer });
}

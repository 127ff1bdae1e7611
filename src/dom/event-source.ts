/** The `source` of a `command`, `beforetoggle` or `toggle` event: the button that caused it. */
import { unshadowed } from './unshadowed.js';

/** Registered, so that a button of one copy of Sash can be the source for an overlay of another. */
const SOURCE = Symbol.for('sash.eventSource');

type Caused = Element & { [SOURCE]?: Element | undefined };

/** Makes `source` the cause of what `change` does to `target`. Without one, an outer cause holds. */
export function causedBy(target: Caused, source: Element | undefined, change: () => void): void {
  const outer = target[SOURCE];
  target[SOURCE] = source ?? outer;
  try {
    change();
  } finally {
    target[SOURCE] = outer;
  }
}

/** The cause of what is being done to `target` now. */
export function causeOf(target: Caused): Element | undefined {
  return target[SOURCE];
}

/** As in the DOM, a node in a shadow root that `viewer` is outside of shows as that root's host. */
function retarget(node: Element, viewer: Node): Element {
  const root = unshadowed(node).getRootNode();
  if (!(root instanceof ShadowRoot)) return node;
  let scope = unshadowed(viewer).getRootNode();
  while (scope !== root && scope instanceof ShadowRoot) scope = scope.host.getRootNode();
  return scope === root ? node : retarget(root.host, viewer);
}

/** Dispatches `event` with a `source`, which not every engine's constructors take. */
export function dispatchFrom(target: Element, event: Event, source: Element | undefined): boolean {
  const value = source instanceof Element ? retarget(source, target) : null;
  Object.defineProperty(event, 'source', { value, enumerable: true });
  return unshadowed(target).dispatchEvent(event);
}

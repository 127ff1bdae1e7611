import { shared } from './events.js';
import { unshadowed } from './unshadowed.js';

/** The element whose id an attribute of `element` holds, in the same tree. */
export function elementById(element: Element, attribute: string): Element | null {
  const root = unshadowed(element).getRootNode() as Partial<Document>;
  return (
    unshadowed(root).getElementById?.(unshadowed(element).getAttribute(attribute) ?? '') ?? null
  );
}

/** The text of an attribute that refers to an element, or holds its id already. */
export function idText(target: Element | string | null | undefined): string | null {
  return target instanceof Element ? unshadowed(target).getAttribute('id') : (target ?? null);
}

const watchers = new WeakMap<Node, Set<() => void>>();

const observe = shared((root: Node) => {
  const callbacks = new Set<() => void>();
  watchers.set(root, callbacks);
  const observer = new MutationObserver(() => {
    for (const callback of callbacks) callback();
  });
  observer.observe(root, { childList: true, subtree: true, attributeFilter: ['id'] });
  return () => {
    observer.disconnect();
  };
});

/** Calls back whenever an id in `root` may have come to mean another element. Returns its undo. */
export function watchIds(root: Node, callback: () => void): () => void {
  const release = observe(root);
  watchers.get(root)?.add(callback);
  return () => {
    watchers.get(root)?.delete(callback);
    release();
  };
}

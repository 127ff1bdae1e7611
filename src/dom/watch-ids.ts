import { shared } from './events.js';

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

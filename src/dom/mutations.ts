/** Follows the changes to a tree, with one observer for all who ask. */
import { shared } from './events.js';
import { unshadowed } from './unshadowed.js';

type Watcher = (records: MutationRecord[]) => void;

const watchersByRoot = new WeakMap<Node, Set<Watcher>>();

const observe = shared((root: Node) => {
  const watchers = new Set<Watcher>();
  watchersByRoot.set(root, watchers);
  const observer = new MutationObserver((records) => {
    for (const watcher of watchers) watcher(records);
  });
  observer.observe(root, {
    childList: true,
    subtree: true,
    attributeFilter: ['id'],
    attributeOldValue: true,
  });
  return () => {
    observer.disconnect();
  };
});

/**
 * Calls back whenever a node in `root` comes or goes, or an id changes. Every change calls every
 * watcher, so what a page may have thousands of uses `watchId`. Returns the undo.
 */
export function watchMutations(root: Node, watcher: Watcher): () => void {
  const release = observe(root);
  watchersByRoot.get(root)?.add(watcher);
  return () => {
    watchersByRoot.get(root)?.delete(watcher);
    release();
  };
}

/** Visits what matches among the added or removed nodes of a record, and inside them. */
export function forEachMatch(
  nodes: NodeList,
  selector: string,
  visit: (element: Element) => void,
): void {
  // This runs for each node that the parser makes, and an iterator would double its cost.
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as Element;
    const element = unshadowed(node);
    if (element.nodeType !== Node.ELEMENT_NODE) continue;
    if (element.matches(selector)) visit(node);
    if (element.firstElementChild) element.querySelectorAll(selector).forEach(visit);
  }
}

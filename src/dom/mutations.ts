/** Follows the changes to a tree, with one observer for all who ask. */
import { shared } from './events.js';
import { unshadowed } from './unshadowed.js';

type TreeWatcher = (records: MutationRecord[]) => void;

const treeWatchers = new WeakMap<Node, Set<TreeWatcher>>();

const observeTree = shared((root: Node) => {
  const watchers = new Set<TreeWatcher>();
  treeWatchers.set(root, watchers);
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
export function watchTree(root: Node, watcher: TreeWatcher): () => void {
  const release = observeTree(root);
  treeWatchers.get(root)?.add(watcher);
  return () => {
    treeWatchers.get(root)?.delete(watcher);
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

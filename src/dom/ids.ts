import { shared } from './events.js';
import { forEachMatch, watchMutations } from './mutations.js';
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
  // Not `instanceof`: a server has no `Element`.
  return target && typeof target === 'object'
    ? unshadowed(target).getAttribute('id')
    : (target ?? null);
}

/** The ids that these changes have given, taken away or moved. */
function changedIds(records: MutationRecord[]): Set<string | null> {
  const ids = new Set<string | null>();
  const add = (element: Element): void => {
    ids.add(unshadowed(element).getAttribute('id'));
  };
  for (const record of records) {
    if (record.type === 'attributes') {
      ids.add(record.oldValue);
      add(record.target as Element);
    } else {
      forEachMatch(record.addedNodes, '[id]', add);
      forEachMatch(record.removedNodes, '[id]', add);
    }
  }
  return ids;
}

const idWatchers = new WeakMap<Node, Map<string | null, Set<() => void>>>();

const observeIds = shared((root: Node) => {
  const byId = new Map<string | null, Set<() => void>>();
  idWatchers.set(root, byId);
  return watchMutations(root, (records) => {
    // With fewer ids than changes, calling all watchers is cheaper than reading the changes.
    const ids = byId.size <= records.length ? [...byId.keys()] : changedIds(records);
    for (const id of ids) for (const watcher of byId.get(id) ?? []) watcher();
  });
});

/**
 * Calls back whenever `id` may have come to mean another element in `root`, or none. The cost of a
 * change does not grow with the number of ids that are watched. Returns the undo.
 */
export function watchId(root: Node, id: string, watcher: () => void): () => void {
  const release = observeIds(root);
  const byId = idWatchers.get(root);
  const watchers = byId?.get(id) ?? new Set();
  byId?.set(id, watchers.add(watcher));
  return () => {
    watchers.delete(watcher);
    if (!watchers.size) byId?.delete(id);
    release();
  };
}

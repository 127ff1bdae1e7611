/**
 * Outside a document an element is not told that it has moved, and it puts off its first render. So
 * once a radio button needs the others of its name there, its tree is searched, and then observed.
 */
import { regroup } from '../../checkable/internal.js';
import { MEMBERS } from '../../checkable/members.js';
import { findItems } from '../../collection/item-kind.js';
import { isServer } from '../../dom/page.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { isInDetachedSet, RadioSet, type Radio } from './radio-set.js';

const observers = new WeakMap<Node, MutationObserver>();
/** Each radio button that is placed would gather the others in its turn. */
let isPlacing = false;

/** Has the radio buttons among `nodes`, and inside them, join the sets that they belong to. */
function place(nodes: Node[]): void {
  const elements = nodes.filter((node) => node instanceof Element);
  isPlacing = true;
  try {
    for (const radio of findItems(elements, MEMBERS.radio).items as Radio[]) {
      if ((radio.name || RadioSet.holding(radio)) && RadioSet.isMisplaced(radio)) radio[regroup]();
    }
  } finally {
    isPlacing = false;
  }
}

function touchedBy({ type, target, removedNodes, addedNodes }: MutationRecord): Node[] {
  return type === 'attributes' ? [target] : [...removedNodes, ...addedNodes];
}

function observe(root: Element): void {
  const observer = new MutationObserver((records) => {
    place(records.flatMap(touchedBy));
    if (!unshadowed(root).isConnected && !unshadowed(root).parentNode) return;
    observer.disconnect();
    observers.delete(root);
  });
  observer.observe(root, { childList: true, subtree: true, attributeFilter: ['name'] });
  observers.set(root, observer);
}

/** Brings the set of `radio` up to date, if it is one of a tree outside a document. */
export function gatherDetached(radio: Radio): void {
  if (isPlacing || isServer() || !isInDetachedSet(radio)) return;
  const root = radio.getRootNode() as Element;
  if (root === radio) {
    place([radio]);
    return;
  }
  const records = observers.get(root)?.takeRecords();
  if (records) place(records.flatMap(touchedBy));
  else observe(root);
  // A tree that has been part of another for a while has no record of that.
  if (!records || RadioSet.isMisplaced(radio)) place([...unshadowed(root).children]);
}

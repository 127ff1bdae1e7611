/**
 * Remembers the children that a render has left in a node. Firefox's translator drops the comments
 * among them, by which Lit finds its places.
 */
import { unshadowed } from '../dom/unshadowed.js';

const records = new WeakMap<Node, [child: Node, text: string | null][]>();

/** The nodes that the current render writes in. */
let written: Set<Node> | undefined;

/** Runs `render`, and then records each node that it has passed to `recordChildren`. */
export function recordingChildren(render: () => void): void {
  const outer = written;
  const parents = (written = new Set());
  try {
    render();
  } finally {
    written = outer;
    for (const parent of parents) {
      const children: [Node, string | null][] = [];
      // Not `childNodes`, which makes a list that lives as long as the node.
      for (let child = parent.firstChild; child; child = unshadowed(child).nextSibling) {
        children.push([child, unshadowed(child).nodeValue]);
      }
      records.set(parent, children);
    }
  }
}

export function recordChildren(parent: Node): void {
  written?.add(parent);
}

/** Puts back what was recorded. An element that is in its place is not moved, and so keeps focus. */
export function restoreChildren(parent: Node): void {
  const children = records.get(parent);
  if (!children) return;
  for (const child of [...parent.childNodes]) {
    if (!(child instanceof Element) || unshadowed(child).localName === 'font') child.remove();
  }
  let next = parent.firstChild;
  for (const [child, text] of children) {
    unshadowed(child).nodeValue = text;
    if (child === next) next = unshadowed(next).nextSibling;
    else parent.insertBefore(child, next);
  }
}

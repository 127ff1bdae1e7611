import { matches, unshadowed } from '../dom/unshadowed.js';

/** Unlike `descendants()`, this one also finds children that no slot shows, as in a closed list. */
export function elementsIn(root: ParentNode): Element[] {
  const found = new Set<Element>();
  const walk = (node: ParentNode): void => {
    const parent = unshadowed(node);
    const { shadowRoot } = parent as Partial<Element>;
    const assigned = (parent as Partial<HTMLSlotElement>).assignedElements?.() ?? [];
    for (const child of [...(shadowRoot?.children ?? []), ...assigned, ...parent.childNodes]) {
      if (!(child instanceof Element) || found.has(child)) continue;
      found.add(child);
      walk(child);
    }
  };
  walk(root);
  return [...found];
}

type Search = [root: ParentNode, selector: string] | [selector: string, root?: ParentNode];

/**
 * The elements in `root`, or in the document, that match `selector`. It looks through open shadow
 * roots and slots, in the order of rendering. A selector itself cannot span a shadow boundary.
 */
export function deepQueryAll<Found extends Element = HTMLElement>(...search: Search): Found[] {
  const [root, selector] =
    typeof search[0] === 'string' ? [search[1] ?? document, search[0]] : search;
  if (!(root as Partial<ParentNode> | null)?.children || typeof selector !== 'string') {
    throw new TypeError('deepQuery() takes an element or a root, and a selector');
  }
  // So that a malformed selector throws also where there is nothing to match it with.
  document.documentElement.matches(selector);
  return elementsIn(root as ParentNode).filter((each) => matches(each, selector)) as Found[];
}

/** The first of `deepQueryAll`, or `null`. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- as querySelector has
export function deepQuery<Found extends Element = HTMLElement>(...search: Search): Found | null {
  return deepQueryAll<Found>(...search)[0] ?? null;
}

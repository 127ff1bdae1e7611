/** Where a host's items are in the DOM. */
import { isServer } from '../dom/page.js';
import { unshadowed } from '../dom/unshadowed.js';

/** Says which elements are the items of a kind of host, and where to look for them. */
export interface ItemKind<Item extends Element> {
  /** The key under which a host, and each of its items, holds their `ChildItems`. */
  key: symbol;
  /** Test for a brand, so that a subclass or another copy of Sash counts and a look-alike does not. */
  isItem(element: Element): element is Item;
  /** Whether the search stops at the element. It must for each host of this kind, and may for items. */
  isBoundary(element: Element): boolean;
  /** Whether items count that a wrapper renders in its own shadow root. */
  entersShadowRoots?: boolean;
  /** What to observe in the host besides `childList` and `subtree`. */
  observe?: MutationObserverInit;
}

/** Whether other elements than its children stand in its place. */
export function passesItemsIn(element: Element, kind: ItemKind<Element>): boolean {
  if (element instanceof HTMLSlotElement) return true;
  return !!kind.entersShadowRoots && !!unshadowed(element).shadowRoot && !kind.isBoundary(element);
}

function parentOf(element: Element, kind: ItemKind<Element>): Element | null {
  const { parentNode, parentElement } = unshadowed(element);
  const leavesRoot = kind.entersShadowRoots && parentNode instanceof ShadowRoot;
  return leavesRoot ? parentNode.host : parentElement;
}

export function boundaryAround(element: Element, kind: ItemKind<Element>): Element | null {
  let parent = parentOf(element, kind);
  while (parent && !kind.isBoundary(parent)) parent = parentOf(parent, kind);
  return parent;
}

/** As `assignedSlot`, which makes Chromium go through all the siblings after each change to them. */
function slotOf(element: Element, parent: Element): Element | null {
  const root = unshadowed(parent).shadowRoot;
  // On a server a shadow root has no elements.
  if (!root || isServer()) return null;
  if (root.slotAssignment === 'manual') return unshadowed(element).assignedSlot;
  const name = unshadowed(element).slot;
  return [...root.querySelectorAll('slot')].find((slot) => slot.name === name) ?? null;
}

/** The boundary in a shadow root that a slot passes the element into, if it meets no other first. */
export function boundaryBehindSlot(element: Element, kind: ItemKind<Element>): Element | null {
  const { parentElement } = unshadowed(element);
  if (!parentElement || kind.isBoundary(parentElement)) return null;
  const slot = slotOf(element, parentElement);
  const behind = slot && (boundaryBehindSlot(slot, kind) ?? boundaryAround(slot, kind));
  return behind ?? boundaryBehindSlot(parentElement, kind);
}

/**
 * Where an element stands for `host`, by its ancestors. What is assigned to a slot is `outside`:
 * to ask for `assignedSlot` makes Chromium go through all the siblings after each change to them.
 */
export function placeOf(
  element: Element,
  host: Element,
  kind: ItemKind<Element>,
): 'inside' | 'passed-in' | 'outside' {
  let isPassedIn = false;
  let parent = parentOf(element, kind);
  for (; parent && !kind.isBoundary(parent); parent = parentOf(parent, kind)) {
    isPassedIn ||= passesItemsIn(parent, kind);
  }
  if (parent !== host) return 'outside';
  return isPassedIn ? 'passed-in' : 'inside';
}

export interface FoundItems<Item> {
  items: Item[];
  /** Whether there is a slot or a wrapper's shadow root among the elements. */
  passesItemsIn: boolean;
  /** The outermost elements that those pass in. */
  passedIn: Element[];
}

/** The items among `elements` and inside them, in order. */
export function findItems<Item extends Element>(
  elements: Iterable<Element>,
  kind: ItemKind<Item>,
  found: FoundItems<Item> = { items: [], passesItemsIn: false, passedIn: [] },
): FoundItems<Item> {
  for (const element of elements) {
    if (kind.isItem(element)) found.items.push(element);
    if (kind.isBoundary(element)) continue;
    found.passesItemsIn ||= passesItemsIn(element, kind);
    const passedIn = passedInBy(element, kind);
    for (const each of passedIn ?? []) found.passedIn.push(each);
    findItems(passedIn ?? unshadowed(element).children, kind, found);
  }
  return found;
}

function passedInBy(element: Element, kind: ItemKind<Element>): Iterable<Element> | undefined {
  if (element instanceof HTMLSlotElement)
    return element.assignedNodes().length ? element.assignedElements() : undefined;
  return kind.entersShadowRoots ? unshadowed(element).shadowRoot?.children : undefined;
}

/** The element before this one in tree order, without going inside a boundary or out of `host`. */
export function elementBefore(
  element: Element,
  host: Element,
  kind: ItemKind<Element>,
): Element | undefined {
  const { previousElementSibling, parentElement } = unshadowed(element);
  if (!previousElementSibling) return (parentElement !== host && parentElement) || undefined;
  let before = previousElementSibling;
  while (!kind.isBoundary(before) && !passesItemsIn(before, kind)) {
    const last = unshadowed(before).lastElementChild;
    if (!last) break;
    before = last;
  }
  return before;
}

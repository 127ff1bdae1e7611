import { Throttle } from '../async/throttle.js';
import { isServer } from '../dom/page.js';
import { unshadowed } from '../dom/unshadowed.js';
import {
  boundaryAround,
  boundaryBehindSlot,
  elementBefore,
  findItems,
  passesItemsIn,
  placeOf,
  type ItemKind,
} from './item-kind.js';
import { Items, type ReadonlyItems } from './items.js';

export interface ItemChanges<Item> {
  added: Item[];
  removed: Item[];
  /** Those that have moved, or whose content or observed attributes have changed. */
  changed: Item[];
  /** Whether any of `changed` has been taken out and put in again. */
  hasMoves?: boolean;
}

type Holder<Item extends Element> = Partial<Record<symbol, ChildItems<Item>>>;

const holder = <Item extends Element>(node: Node): Holder<Item> => node as unknown as Holder<Item>;

/**
 * The items among a host's descendants, in order. One that arrives, goes or changes costs constant
 * work, and every read is up to date, in or out of a document. Items that a slot or a wrapper's
 * shadow root passes in have no neighbours to be placed by, so a burst of them shares one full walk.
 */
export class ChildItems<Item extends Element> {
  /** The collection that a host holds. */
  static in<Item extends Element>(
    host: Element,
    kind: ItemKind<Item>,
  ): ChildItems<Item> | undefined {
    return holder<Item>(host)[kind.key];
  }

  /** The collection that an element is an item of. */
  static of<Item extends Element>(item: Item, kind: ItemKind<Item>): ChildItems<Item> | undefined {
    const boundary = boundaryAround(item, kind);
    const around = boundary && !kind.isItem(boundary) && holder<Item>(boundary)[kind.key];
    // No ancestor tells of a host that has the item through a slot.
    return around || holder<Item>(item)[kind.key];
  }

  /**
   * An item calls this as it is connected and disconnected. Its host then follows at once, and not
   * only at its next read or microtask.
   */
  static moved<Item extends Element>(item: Item, kind: ItemKind<Item>): void {
    holder<Item>(item)[kind.key]?.check(item);
    ChildItems.of(item, kind)?.check(item);
    const slotHost = boundaryBehindSlot(item, kind);
    const behindSlot = slotHost && holder<Item>(slotHost)[kind.key];
    if (behindSlot && !behindSlot.isSyncing) behindSlot.walkSoon();
  }

  /** An item calls this when it has changed in a way that its kind observes, to the same end. */
  static changed<Item extends Element>(item: Item, kind: ItemKind<Item>): void {
    holder<Item>(item)[kind.key]?.sync();
  }

  readonly host: Element;

  readonly #kind: ItemKind<Item>;
  readonly #onChange: ((changes: ItemChanges<Item>) => void) | undefined;
  readonly #items = new Items<Item>();
  readonly #passedIn = new Set<Item>();
  readonly #throttle = new Throttle(() => {
    this.sync();
  });
  /** Made at the first read, since a server has none and a constructor sees no children. */
  #observer: MutationObserver | undefined;
  readonly #records: MutationRecord[] = [];
  readonly #announced: Item[] = [];
  /** Each item that something has happened to during a sync, and whether it was one before. */
  #touched: Map<Item, boolean> | undefined;
  #needsFullWalk = true;

  constructor(
    host: Element,
    kind: ItemKind<Item>,
    onChange?: (changes: ItemChanges<Item>) => void,
  ) {
    this.host = host;
    this.#kind = kind;
    this.#onChange = onChange;
    holder<Item>(host)[kind.key] = this;
    host.addEventListener('slotchange', () => {
      this.walkSoon();
    });
  }

  /** The items as they are now. */
  get items(): ReadonlyItems<Item> {
    this.sync();
    return this.#items;
  }

  get all(): readonly Item[] {
    return this.items.all;
  }

  /** Whether it is taking in changes. Items are upgraded then, and are not among `items` yet. */
  get isSyncing(): boolean {
    return !!this.#touched;
  }

  /** Takes in that an item may have come or gone. Until the first read, nothing is kept track of. */
  check(item: Item): void {
    if (!this.#observer || this.isSyncing) return;
    const place = placeOf(item, this.host, this.#kind);
    if (place === 'passed-in' || (this.#passedIn.has(item) && item.parentNode)) this.walkSoon();
    else {
      // An item that is defined late, or taken from behind a slot, leaves no record.
      if (this.#items.has(item) !== (place === 'inside')) this.#announced.push(item);
      this.sync();
    }
  }

  /** Takes in what has happened since the last read, and tells `onChange` of it. */
  sync(): void {
    // On a server an element has no children to look at.
    if (this.isSyncing || isServer()) return;
    this.#observer ??= new MutationObserver(this.#onMutations);
    const records = this.#records.splice(0).concat(this.#observer.takeRecords());
    const announced = this.#announced.splice(0);
    if (!records.length && !announced.length && !this.#needsFullWalk) return;

    const touched = (this.#touched = new Map<Item, boolean>());
    let moved: Item[];
    try {
      moved = [...announced, ...records.flatMap((each) => this.#movedBy(each))];
      this.#reposition(new Set(moved));
      for (const item of records.flatMap((each) => this.#changedBy(each))) this.#touch(item);
    } finally {
      this.#touched = undefined;
    }
    this.#report(
      touched,
      moved.some((item) => touched.get(item) && this.#items.has(item)),
    );
  }

  readonly #onMutations = (records: MutationRecord[]): void => {
    for (const record of records) this.#records.push(record);
    if (this.#needsFullWalk || this.#passedIn.size) this.#throttle.schedule(this.#items.size);
    else this.sync();
  };

  /** Not `#private`, since the item that asks may be of another copy of Sash. */
  walkSoon(): void {
    if (!this.#observer) return;
    this.#needsFullWalk = true;
    this.#throttle.schedule(this.#items.size);
  }

  #touch(item: Item): void {
    if (!this.#touched?.has(item)) this.#touched?.set(item, this.#items.has(item));
  }

  /** The items that a mutation has added or removed. */
  #movedBy({ type, target, addedNodes, removedNodes }: MutationRecord): Item[] {
    const isInHost = this.host.contains(target);
    if (type === 'attributes') {
      // An attribute can make an element an item, as `role` makes it a menu's separator.
      const element = target as Item;
      if (this.#kind.isItem(element) === this.#items.has(element)) return [];
      this.#needsFullWalk ||= !isInHost;
      return [element];
    }
    const elements = [...removedNodes, ...addedNodes].filter((node) => node instanceof Element);
    const isSearched = elements.length > 0 && (!isInHost || this.#searches(target as Element));
    return elements.flatMap((element) => {
      if (placeOf(element, this.host, this.#kind) === 'inside') customElements.upgrade(element);
      const { items, passesItemsIn } = findItems([element], this.#kind);
      this.#needsFullWalk ||= (isSearched && passesItemsIn) || (!isInHost && items.length > 0);
      return items;
    });
  }

  /** Whether the children of an element in the host can be items. An icon in an item cannot. */
  #searches(parent: Element): boolean {
    return (
      (this.#kind.isBoundary(parent) ? parent : boundaryAround(parent, this.#kind)) === this.host
    );
  }

  /** The item that a mutation was in, or else those in the wrapper whose attribute has changed. */
  #changedBy({ target, type }: MutationRecord): Item[] {
    let node: Node | null = target;
    while (node && node !== this.host && !this.#items.has(node)) node = unshadowed(node).parentNode;
    if (this.#items.has(node)) return [node];
    const isWrapper = type === 'attributes' && target !== this.host;
    return isWrapper ? findItems([target as Element], this.#kind).items : [];
  }

  #reposition(moved: Set<Item>): void {
    for (const item of moved) {
      this.#touch(item);
      this.#items.delete(item);
      this.#passedIn.delete(item);
    }
    for (const item of moved) if (!this.#needsFullWalk) this.#insert(item);
    if (this.#needsFullWalk) this.#walkAll();
  }

  /** Puts an item behind the nearest known one before it, with any new ones between them. */
  #insert(item: Item): void {
    const place = this.#items.has(item) ? undefined : placeOf(item, this.host, this.#kind);
    this.#needsFullWalk ||= place === 'passed-in';
    if (place !== 'inside' || !this.#kind.isItem(item)) return;
    const run = [item];
    let before = elementBefore(item, this.host, this.#kind);
    while (before && !this.#items.has(before)) {
      if (this.#kind.isItem(before)) run.push(before);
      else this.#needsFullWalk ||= passesItemsIn(before, this.#kind);
      before = elementBefore(before, this.host, this.#kind);
    }
    for (const each of run.toReversed()) this.#touch(each);
    for (const each of run) this.#items.insert(each, before);
  }

  #walkAll(): void {
    customElements.upgrade(this.host);
    const { items, passedIn } = findItems(this.host.children, this.#kind);
    const observed = { childList: true, subtree: true, ...this.#kind.observe };
    for (const root of [this.host, ...passedIn]) this.#observer?.observe(root, observed);

    const found = new Set(items);
    const former = this.#items.all;
    for (const item of former.filter((each) => !found.has(each))) {
      this.#touch(item);
      this.#items.delete(item);
    }
    const kept = former.filter((each) => found.has(each)).values();
    this.#passedIn.clear();
    items.forEach((item, index) => {
      if (!this.#items.has(item) || kept.next().value !== item) this.#touch(item);
      if (placeOf(item, this.host, this.#kind) !== 'inside') this.#passedIn.add(item);
      this.#items.insert(item, items[index - 1]);
    });
    this.#needsFullWalk = false;
  }

  #report(touched: Map<Item, boolean>, hasMoves: boolean): void {
    const { key } = this.#kind;
    const changes: ItemChanges<Item> = { added: [], removed: [], changed: [], hasMoves };
    for (const [item, wasItem] of touched) {
      if (this.#items.has(item)) {
        holder<Item>(item)[key] = this;
        changes[wasItem ? 'changed' : 'added'].push(item);
      } else if (wasItem) {
        if (holder<Item>(item)[key] === this) holder<Item>(item)[key] = undefined;
        changes.removed.push(item);
      }
    }
    const { added, removed, changed } = changes;
    if (added.length || removed.length || changed.length) this.#onChange?.(changes);
  }
}

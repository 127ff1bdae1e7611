interface Links<Item> {
  previous: Item | undefined;
  next: Item | undefined;
}

interface Place<Item> {
  item: Item | undefined;
  index: number;
}

export type ReadonlyItems<Item> = Omit<Items<Item>, 'insert' | 'delete'>;

/** How far `at()` walks from a known place before it makes an array of all items. */
const NEAR = 16;

/** Items in their order. Adding or removing one costs the same however many there are. */
export class Items<Item> implements Iterable<Item> {
  readonly #links = new Map<Item, Links<Item>>();
  /** Closes the ring: its `next` is the first item, and its `previous` the last. */
  readonly #ends: Links<Item> = { previous: undefined, next: undefined };
  #array: readonly Item[] | undefined;
  #indexes: Map<Item, number> | undefined;
  /** Where `at()` was last, so that a loop by index may add and remove items as it goes. */
  #cursor: Place<Item> | undefined;

  get size(): number {
    return this.#links.size;
  }

  /** The same array until an item comes or goes. */
  get all(): readonly Item[] {
    return (this.#array ??= [...this]);
  }

  has(item: unknown): item is Item {
    return this.#links.has(item as Item);
  }

  /** As on an array, a negative index counts from the end. */
  at(index: number): Item | undefined {
    const fromStart = index < 0 ? index + this.size : index;
    if (fromStart < 0 || fromStart >= this.size) return undefined;
    const first = { item: this.#ends.next, index: 0 };
    const last = { item: this.#ends.previous, index: this.size - 1 };
    const near = [this.#cursor, first, last].find(
      (place) => place && Math.abs(place.index - fromStart) <= NEAR,
    );
    const item = near && !this.#array ? this.#walk(near, fromStart) : this.all[fromStart];
    // A look at an end, as for validity, must not take the cursor from a loop.
    if (near !== first && near !== last) this.#cursor = { item, index: fromStart };
    return item;
  }

  indexOf(item: Item): number {
    if (item === this.#ends.next) return 0;
    if (item === this.#ends.previous) return this.size - 1;
    this.#indexes ??= new Map(this.all.map((each, index) => [each, index]));
    return this.#indexes.get(item) ?? -1;
  }

  before(item: Item): Item | undefined {
    return this.#links.get(item)?.previous;
  }

  after(item: Item): Item | undefined {
    return this.#links.get(item)?.next;
  }

  /** Adds an item, or moves it. With no `previous` it comes first. */
  insert(item: Item, previous: Item | undefined): void {
    this.delete(item);
    const { next } = this.#linksOf(previous);
    this.#links.set(item, { previous, next });
    this.#linksOf(previous).next = item;
    this.#linksOf(next).previous = item;
    const cursor = this.#cursor;
    if (cursor && cursor.item === next) cursor.index++;
    else if (cursor?.item !== previous && next !== undefined) this.#cursor = undefined;
    this.#array = this.#indexes = undefined;
  }

  /** Tells whether the item was there. */
  delete(item: Item): boolean {
    const links = this.#links.get(item);
    if (!links) return false;
    this.#links.delete(item);
    this.#linksOf(links.previous).next = links.next;
    this.#linksOf(links.next).previous = links.previous;
    const movesOn = this.#cursor?.item === item && links.next !== undefined;
    this.#cursor = this.#cursor && movesOn ? { ...this.#cursor, item: links.next } : undefined;
    this.#array = this.#indexes = undefined;
    return true;
  }

  *[Symbol.iterator](): Iterator<Item> {
    for (let item = this.#ends.next; item !== undefined; item = this.#linksOf(item).next)
      yield item;
  }

  #linksOf(item: Item | undefined): Links<Item> {
    return this.#links.get(item as Item) ?? this.#ends;
  }

  #walk(from: Place<Item>, to: number): Item | undefined {
    const direction = to > from.index ? 'next' : 'previous';
    let { item } = from;
    for (let steps = Math.abs(to - from.index); steps; steps--)
      item = this.#linksOf(item)[direction];
    return item;
  }
}

interface Links<Item> {
  previous: Item | undefined;
  next: Item | undefined;
}

export type ReadonlyItems<Item> = Omit<Items<Item>, 'insert' | 'delete'>;

/** How far `at()` walks from an end before it makes an array of all items. */
const NEAR_END = 16;

/** Items in their order. Adding or removing one costs the same however many there are. */
export class Items<Item> implements Iterable<Item> {
  readonly #links = new Map<Item, Links<Item>>();
  /** Closes the ring: its `next` is the first item, and its `previous` the last. */
  readonly #ends: Links<Item> = { previous: undefined, next: undefined };
  #array: readonly Item[] | undefined;
  #indexes: Map<Item, number> | undefined;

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
    const fromEnd = this.size - 1 - fromStart;
    if (fromStart < 0 || fromEnd < 0) return undefined;
    if (this.#array || Math.min(fromStart, fromEnd) > NEAR_END) return this.all[fromStart];
    return fromStart < fromEnd ? this.#walk('next', fromStart) : this.#walk('previous', fromEnd);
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
    this.#array = this.#indexes = undefined;
  }

  /** Tells whether the item was there. */
  delete(item: Item): boolean {
    const links = this.#links.get(item);
    if (!links) return false;
    this.#links.delete(item);
    this.#linksOf(links.previous).next = links.next;
    this.#linksOf(links.next).previous = links.previous;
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

  #walk(direction: keyof Links<Item>, steps: number): Item | undefined {
    let item = this.#ends[direction];
    for (let step = 0; step < steps; step++) item = this.#linksOf(item)[direction];
    return item;
  }
}

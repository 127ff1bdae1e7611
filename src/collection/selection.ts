/** Which items are selected: at most one, or with `multiple` any number. */
export class Selection<Item> implements Iterable<Item> {
  multiple: boolean;

  readonly #selected = new Set<Item>();
  readonly #onChange: ((item: Item, isSelected: boolean) => void) | undefined;

  constructor(
    options: { multiple?: boolean; onChange?: (item: Item, isSelected: boolean) => void } = {},
  ) {
    this.multiple = !!options.multiple;
    this.#onChange = options.onChange;
  }

  get size(): number {
    return this.#selected.size;
  }

  /** The item that has been selected the longest: without `multiple`, the only one. */
  get current(): Item | undefined {
    return this.#selected.values().next().value;
  }

  has(item: Item): boolean {
    return this.#selected.has(item);
  }

  /** Without `multiple`, selecting an item deselects the others. */
  set(item: Item, isSelected: boolean): void {
    const changes = this.has(item) !== isSelected;
    if (isSelected) this.#selected.add(item);
    else this.#selected.delete(item);
    if (isSelected && !this.multiple) {
      // `onChange` may select yet another, which then stays.
      for (const other of [...this.#selected]) if (other !== item) this.set(other, false);
    }
    if (changes && this.has(item) === isSelected) this.#onChange?.(item, isSelected);
  }

  clear(): void {
    for (const item of this.#selected) this.set(item, false);
  }

  /** The selected ones of `items`, in their order. One alone takes no pass over them. */
  inOrderOf(items: Iterable<Item>): Item[] {
    return this.size > 1 ? [...items].filter((each) => this.has(each)) : [...this.#selected];
  }

  [Symbol.iterator](): Iterator<Item> {
    return this.#selected.values();
  }
}

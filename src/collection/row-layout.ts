/** Pixels for a row, until one has been measured. */
const GUESS = 32;

/**
 * Where each row of a long list stands, when only some of them have been measured. Finding a row
 * and changing a height each take logarithmic time.
 */
export class RowLayout {
  readonly #count: number;
  readonly #heights = new Map<number, number>();
  /** A Fenwick tree, numbered from 1, of how much the measured rows differ from the typical one. */
  readonly #differences = new Map<number, number>();
  /** For rows that have not been measured. It stays as it is, or all offsets would shift. */
  #typical: number | undefined;

  constructor(count: number) {
    this.#count = count;
  }

  get height(): number {
    return this.offsetOf(this.#count);
  }

  offsetOf(index: number): number {
    let offset = index * (this.#typical ?? GUESS);
    for (let node = index; node > 0; node -= node & -node)
      offset += this.#differences.get(node) ?? 0;
    return offset;
  }

  /** The row at this offset, or the nearest one. */
  indexAt(offset: number): number {
    let low = 0;
    let high = this.#count - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.offsetOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Takes in the heights of rendered rows. Tells whether that has moved any row. */
  measure(rows: [index: number, height: number][]): boolean {
    const before = this.#typical ?? GUESS;
    this.#typical ??= rows.map(([, height]) => height).sort((a, b) => a - b)[rows.length >> 1];
    const typical = this.#typical ?? GUESS;
    let moved = typical !== before;
    for (const [index, height] of rows) {
      const change = height - (this.#heights.get(index) ?? typical);
      if (!change) continue;
      moved = true;
      this.#heights.set(index, height);
      for (let node = index + 1; node <= this.#count; node += node & -node) {
        this.#differences.set(node, (this.#differences.get(node) ?? 0) + change);
      }
    }
    return moved;
  }
}

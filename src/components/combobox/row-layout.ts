/** Pixels for a row, until one has been measured. */
const GUESS = 32;

/** Where each row of a long list stands, when only some of them have been measured. */
export class RowLayout {
  readonly #count: number;
  readonly #heights = new Map<number, number>();
  /** For rows that have not been measured. It stays as it is, or all offsets would shift. */
  #typical: number | undefined;
  #offsets: Float64Array | undefined;

  constructor(count: number) {
    this.#count = count;
  }

  get height(): number {
    return this.offsetOf(this.#count);
  }

  offsetOf(index: number): number {
    return (this.#offsets ??= this.#addUp())[index] ?? 0;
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
    let moved = before !== (this.#typical ?? GUESS);
    for (const [index, height] of rows) {
      moved ||= height !== this.#heightOf(index);
      this.#heights.set(index, height);
    }
    if (moved) this.#offsets = undefined;
    return moved;
  }

  #heightOf(index: number): number {
    return this.#heights.get(index) ?? this.#typical ?? GUESS;
  }

  #addUp(): Float64Array {
    const offsets = new Float64Array(this.#count + 1);
    for (let index = 0, sum = 0; index < this.#count; index++) {
      offsets[index + 1] = sum += this.#heightOf(index);
    }
    return offsets;
  }
}

import { RowLayout } from './row-layout.js';

/** A list this short is rendered whole, so that a screen reader can also be swiped through it. */
const FEW = 60;
/** Pixels that are rendered beyond each edge, for the frame in which scrolling runs ahead. */
const OVERSCAN = 120;
/** Measuring rows can bring others into view, which are measured in turn. */
const MAX_PASSES = 4;

export interface RowsView {
  /** What holds the rows. It is given the height of them all. */
  area: HTMLElement;
  scroller: HTMLElement;
  /** The row that is rendered wherever it is, since it has focus or is referred to. Or -1. */
  pinned: number;
  /** Renders these rows into `area`, and returns an element for each. */
  render(indexes: number[]): HTMLElement[];
}

/** Renders those rows of a list that can be seen, and places them. They may differ in height. */
export class VirtualRows {
  readonly #count: number;
  readonly #layout: RowLayout;

  constructor(count: number) {
    this.#count = count;
    this.#layout = new RowLayout(count);
  }

  paint(view: RowsView): void {
    const { area, scroller, pinned } = view;
    const layout = this.#layout;
    area.style.height = `${layout.height}px`;
    for (let pass = 0, moved = true; moved && pass < MAX_PASSES; pass++) {
      const top = scroller.scrollTop - area.offsetTop;
      const [first, last] = [layout.indexAt(top), layout.indexAt(top + scroller.clientHeight)];
      // What the user is looking at stays where it is, whatever is measured above it.
      const anchor = pinned >= first && pinned <= last && top > 0 ? pinned : first;
      const wasAt = layout.offsetOf(anchor);

      const shown = this.#range(top, scroller.clientHeight, pinned);
      const elements = view.render(shown);
      // A list that is about to open has no sizes yet.
      if (!scroller.clientWidth) return;
      moved = layout.measure(shown.map((index, at) => [index, elements[at]?.offsetHeight ?? 0]));
      shown.forEach((index, at) => {
        elements[at]?.style.setProperty('top', `${layout.offsetOf(index)}px`);
      });
      area.style.height = `${layout.height}px`;
      const shift = layout.offsetOf(anchor) - wasAt;
      if (shift) scroller.scrollTop = top + area.offsetTop + shift;
    }
  }

  #range(top: number, height: number, pinned: number): number[] {
    const isLong = this.#count > FEW;
    const start = isLong ? this.#layout.indexAt(top - OVERSCAN) : 0;
    const end = isLong ? this.#layout.indexAt(top + height + OVERSCAN) + 1 : this.#count;
    const range = Array.from({ length: end - start }, (_, index) => start + index);
    if (pinned >= end) range.push(pinned);
    else if (pinned >= 0 && pinned < start) range.unshift(pinned);
    return range;
  }
}

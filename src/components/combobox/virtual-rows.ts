import type { TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { html, render } from '../../element/html.js';
import { runsOf, type Choice } from '../../listbox/choice.js';
import { RowLayout } from './row-layout.js';

/** A list this short is rendered whole, so that a screen reader can also be swiped through it. */
const FEW = 60;
/** Pixels that are rendered beyond each edge, for the frame in which scrolling runs ahead. */
const OVERSCAN = 120;
/** Measuring rows can bring others into view, which are measured in turn. */
const MAX_PASSES = 4;

/** An option, or without a `position` the heading above it. */
interface Row {
  item: Choice;
  position?: number;
}

/** Renders those rows of a list that can be seen. They may differ in height. */
export class VirtualRows {
  readonly #renderItem: (item: Choice) => TemplateResult;
  #rows: Row[] = [];
  #layout = new RowLayout(0);
  #total = 0;

  constructor(renderItem: (item: Choice) => TemplateResult) {
    this.#renderItem = renderItem;
  }

  /** `above` is the number of options that stand before these in the list. */
  setItems(items: readonly Choice[], above: number): void {
    const rows: Row[] = [];
    items.forEach((item, index) => {
      if (item.group && item.group !== items[index - 1]?.group) rows.push({ item });
      rows.push({ item, position: above + index + 1 });
    });
    this.#rows = rows;
    this.#layout = new RowLayout(rows.length);
    this.#total = above + items.length;
  }

  /** The active row is always there, since the field refers to it. */
  paint(area: HTMLElement, scroller: HTMLElement, active: Choice | undefined): void {
    const layout = this.#layout;
    const pinned = active ? this.#rows.findLastIndex(({ item }) => item === active) : -1;
    area.style.height = `${layout.height}px`;
    for (let pass = 0, moved = true; moved && pass < MAX_PASSES; pass++) {
      const top = scroller.scrollTop - area.offsetTop;
      const [first, last] = [layout.indexAt(top), layout.indexAt(top + scroller.clientHeight)];
      // What the user is looking at stays where it is, whatever is measured above it.
      const anchor = pinned >= first && pinned <= last && top > 0 ? pinned : first;
      const wasAt = layout.offsetOf(anchor);

      const shown = this.#range(top, scroller.clientHeight, pinned);
      const elements = this.#render(area, shown);
      // A list that is about to open has no sizes yet.
      if (!scroller.clientWidth) return;
      moved = layout.measure(shown.map((index, at) => [index, elements[at]?.offsetHeight ?? 0]));
      shown.forEach((index, at) => {
        this.#place(elements[at] as HTMLElement, index);
      });
      area.style.height = `${layout.height}px`;
      const shift = layout.offsetOf(anchor) - wasAt;
      if (shift) scroller.scrollTop = top + area.offsetTop + shift;
    }
  }

  #range(top: number, height: number, pinned: number): number[] {
    const { length } = this.#rows;
    const start = length > FEW ? this.#layout.indexAt(top - OVERSCAN) : 0;
    const end = length > FEW ? this.#layout.indexAt(top + height + OVERSCAN) + 1 : length;
    const range = Array.from({ length: end - start }, (_, index) => start + index);
    if (pinned >= end) range.push(pinned);
    else if (pinned >= 0 && pinned < start) range.unshift(pinned);
    return range;
  }

  /** Returns an element for each of `shown`. They are keyed, so that a screen reader hears each move. */
  #render(area: HTMLElement, shown: number[]): HTMLElement[] {
    const runs = runsOf(
      shown.map((index) => this.#rows[index] as Row),
      ({ item }) => item.group,
    );
    const renderRow = ({ item, position }: Row): TemplateResult =>
      position
        ? this.#renderItem(item)
        : html`<div part="group-label" class="heading" aria-hidden="true">${item.group}</div>`;
    const renderRun = (run: Row[]): TemplateResult => {
      const [{ item }] = run as [Row];
      if (!item.group) return this.#renderItem(item);
      const rows = repeat(run, (row) => row.position && row.item, renderRow);
      return html`<div role="group" aria-label=${item.group}>${rows}</div>`;
    };
    render(
      repeat(runs, ([row]) => row?.item.group || row?.item, renderRun),
      area,
    );
    return [...area.querySelectorAll<HTMLElement>(':scope>[part],:scope>[role=group]>*')];
  }

  #place(element: HTMLElement, index: number): void {
    const { position } = this.#rows[index] as Row;
    element.style.top = `${this.#layout.offsetOf(index)}px`;
    if (!position) return;
    element.ariaPosInSet = String(position);
    element.ariaSetSize = String(this.#total);
  }
}

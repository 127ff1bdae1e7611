import type { TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { VirtualRows } from '../../collection/virtual-rows.js';
import { html, render } from '../../element/html.js';
import { runsOf, type Choice } from '../../listbox/choice.js';

/** An option, or without a `position` the heading above it. */
interface Row {
  item: Choice;
  position?: number;
}

/** The rows of the matches that the list draws, with their headings. */
export class MatchRows {
  readonly #renderItem: (item: Choice) => TemplateResult;
  #rows: Row[] = [];
  #virtual = new VirtualRows(0);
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
    this.#virtual = new VirtualRows(rows.length);
    this.#total = above + items.length;
  }

  /** The active row is always there, since the field refers to it. */
  paint(area: HTMLElement, scroller: HTMLElement, active: Choice | undefined): void {
    const pinned = active ? this.#rows.findLastIndex(({ item }) => item === active) : -1;
    this.#virtual.paint({ area, scroller, pinned, render: (shown) => this.#render(area, shown) });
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
    const elements = [...area.querySelectorAll<HTMLElement>(':scope>[part],:scope>[role=group]>*')];
    shown.forEach((index, at) => {
      const [element, position] = [elements[at], this.#rows[index]?.position];
      if (!element || !position) return;
      element.ariaPosInSet = String(position);
      element.ariaSetSize = String(this.#total);
    });
    return elements;
  }
}

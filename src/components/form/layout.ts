/** Puts the fields' cells into groups and columns, and moves the one that has focus only if it must. */
import { nothing } from 'lit';
import { html, render } from '../../element/html.js';
import type { PlannedGroup, PlannedItem } from '../../form-builder/plan.js';

/** Where a field's cell goes: into `grid`, among the elements of `siblings`. */
interface Place {
  grid: HTMLElement;
  columns: number;
  siblings: readonly PlannedItem[];
  index: number;
}

const grids = new WeakMap<Element, HTMLElement>();
let lastId = 0;

function holds(item: PlannedItem, matches: (name: string) => unknown): boolean {
  return item.kind === 'group'
    ? item.items.some((each) => holds(each, matches))
    : !!matches(item.name);
}

function setCount({ style }: HTMLElement, name: string, count: number): void {
  if (style.getPropertyValue(name) !== String(count)) style.setProperty(name, String(count));
}

/** Returns the grid for its fields. */
function renderGroup(fieldset: HTMLElement, { label, hint }: PlannedGroup): HTMLElement {
  const grid = grids.get(fieldset) ?? document.createElement('div');
  grids.set(fieldset, grid);
  fieldset.id ||= `group-${++lastId}`;
  const hintId = `${fieldset.id}-hint`;
  fieldset.part.add('group');
  fieldset.role = label || hint ? null : 'none';
  if (hint) fieldset.setAttribute('aria-describedby', hintId);
  else fieldset.removeAttribute('aria-describedby');
  const content = html`
    ${label ? html`<legend part="group-label">${label}</legend>` : nothing}
    ${hint ? html`<p id=${hintId} part="group-hint">${hint}</p>` : nothing}
    <div>${grid}</div>
  `;
  render(content, fieldset);
  return grid;
}

function move(parent: Element, child: Element, next: Element | null): void {
  // It keeps focus and open lists. WebKit does not have it.
  const canKeep = 'moveBefore' in parent && parent.isConnected && child.isConnected;
  parent[canKeep ? 'moveBefore' : 'insertBefore'](child, next);
}

export class Layout {
  readonly #top: HTMLElement;
  readonly #cellOf: (name: string) => HTMLElement | undefined;
  /** Of each field whose group shows. */
  readonly #places = new Map<string, Place>();
  readonly #fieldsets = new Map<PlannedGroup, HTMLElement>();

  /** `cellOf` gives the cell of a field that is shown. */
  constructor(top: HTMLElement, cellOf: (name: string) => HTMLElement | undefined) {
    this.#top = top;
    this.#cellOf = cellOf;
  }

  /** Adds or removes one cell. Returns `false` if a group comes or goes with it, which takes `fill()`. */
  place(name: string, cell: HTMLElement): boolean {
    const place = this.#places.get(name);
    const isShown = !!this.#cellOf(name);
    if (!place) return !isShown;
    const { grid, columns, siblings, index } = place;
    if (isShown === (cell.parentNode === grid)) return true;
    if (!isShown) {
      cell.remove();
      return grid === this.#top || !!grid.firstChild;
    }
    setCount(cell, '--_span', Math.min((siblings[index] as PlannedItem).span, columns));
    grid.insertBefore(cell, this.#elementAfter(place));
    return true;
  }

  /** Lays out all fields. */
  fill(topItems: readonly PlannedItem[], topColumns: number, focusedName?: string): void {
    const cellOf = this.#cellOf;
    const focused = (focusedName !== undefined && cellOf(focusedName)) || null;
    const leftovers: (() => void)[] = [];
    const moved = new Set<Element>();

    const fillGrid = (grid: HTMLElement, all: readonly PlannedItem[], columns: number): void => {
      const items = all.filter((item) => holds(item, cellOf));
      const children = [...grid.children] as HTMLElement[];
      const pinned = children.find((child) => child.contains(focused));
      // Any fieldset can serve any group, so the one around the focus goes with the focused field.
      const spare = children.filter((child) => child !== pinned && grids.has(child));
      const elements = items.map((item) => {
        if (item.kind === 'field') return cellOf(item.name) as HTMLElement;
        const isPinned = pinned && grids.has(pinned) && holds(item, (name) => name === focusedName);
        const fieldset = isPinned ? pinned : (spare.shift() ?? document.createElement('fieldset'));
        this.#fieldsets.set(item, fieldset);
        return fieldset;
      });

      const wanted = new Set(elements);
      for (const child of children.filter((each) => !wanted.has(each))) {
        if (child !== pinned) child.remove();
        else leftovers.push(() => child.parentNode === grid && grid.removeChild(child));
      }
      elements.reduceRight<Element | null>((next, element) => {
        const isInPlace = element.parentNode === grid && element.nextSibling === next;
        if (element === pinned || isInPlace) return element;
        move(grid, element, next);
        moved.add(element);
        return element;
      }, null);

      grid.className = 'grid';
      grid.parentElement?.classList.toggle('columns', columns > 1);
      setCount(grid, '--_columns', columns);
      all.forEach((item, index) => {
        if (item.kind === 'field')
          this.#places.set(item.name, { grid, columns, siblings: all, index });
      });
      items.forEach((item, index) => {
        const element = elements[index] as HTMLElement;
        const span = Math.min(item.span, columns);
        setCount(element, '--_span', span);
        if (item.kind === 'field') return;
        fillGrid(renderGroup(element, item), item.items, item.columns ?? span);
      });
    };

    this.#places.clear();
    this.#fieldsets.clear();
    fillGrid(this.#top, topItems, topColumns);
    for (const remove of leftovers) remove();
    // Firefox drops the keys that reach a moved input before it has been laid out again.
    if (focused && moved.has(focused)) focused.getBoundingClientRect();
  }

  /** Looks both ways for the nearest neighbour that is in place, so that a run of new cells stays linear. */
  #elementAfter({ grid, siblings, index }: Place): Element | null {
    const placed = (item: PlannedItem): Element | undefined => {
      const element = item.kind === 'field' ? this.#cellOf(item.name) : this.#fieldsets.get(item);
      return element?.parentNode === grid ? element : undefined;
    };
    for (let distance = 1; ; distance++) {
      const [before, after] = [siblings[index - distance], siblings[index + distance]];
      if (!before) return grid.firstElementChild;
      if (!after) return null;
      const previous = placed(before);
      if (previous) return previous.nextElementSibling;
      const next = placed(after);
      if (next) return next;
    }
  }
}

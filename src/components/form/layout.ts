/** Puts the fields' cells into groups and columns, and moves the one that has focus only if it must. */
import { nothing } from 'lit';
import { html, render } from '../../element/html.js';
import type { PlannedGroup, PlannedItem } from '../../form-builder/plan.js';

export interface Cells {
  /** The cell of a field that is shown. */
  of(name: string): HTMLElement | undefined;
  focused: string | undefined;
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

export function layOut(
  top: HTMLElement,
  topItems: readonly PlannedItem[],
  topColumns: number,
  cells: Cells,
): void {
  const focused = (cells.focused !== undefined && cells.of(cells.focused)) || null;
  const leftovers: (() => void)[] = [];
  const moved = new Set<Element>();

  const fill = (grid: HTMLElement, all: readonly PlannedItem[], columns: number): void => {
    const items = all.filter((item) => holds(item, cells.of));
    const children = [...grid.children] as HTMLElement[];
    const pinned = children.find((child) => child.contains(focused));
    // Any fieldset can serve any group, so the one around the focus goes with the focused field.
    const spare = children.filter((child) => child !== pinned && grids.has(child));
    const elements = items.map((item) => {
      if (item.kind === 'field') return cells.of(item.name) as HTMLElement;
      const isPinned = pinned && grids.has(pinned) && holds(item, (name) => name === cells.focused);
      return isPinned ? pinned : (spare.shift() ?? document.createElement('fieldset'));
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
    items.forEach((item, index) => {
      const element = elements[index] as HTMLElement;
      const span = Math.min(item.span, columns);
      setCount(element, '--_span', span);
      if (item.kind === 'group') fill(renderGroup(element, item), item.items, item.columns ?? span);
    });
  };

  fill(top, topItems, topColumns);
  for (const remove of leftovers) remove();
  // Firefox drops the keys that reach a moved input before it has been laid out again.
  if (focused && moved.has(focused)) focused.getBoundingClientRect();
}

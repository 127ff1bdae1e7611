/** How menus and items find each other, through wrappers and slots and under any tag names. */
import { ancestors } from '../../dom/composed-tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import type { SashMenuItem } from '../menu-item/menu-item.js';
import type { SashMenu } from './menu.js';

export type Menu = SashMenu;
export type Item = SashMenuItem;

/** An event's path ends at the window, which has a member for each id on the page. */
const has = (node: EventTarget, member: string): boolean =>
  node instanceof Element && member in unshadowed(node);

export const isMenu = (node: EventTarget): node is Menu => has(node, 'closeAll');
export const isItem = (node: EventTarget): node is Item => has(node, 'choose');

/** The nearest menu that `node` is inside. */
export function menuAround(node: Node): Menu | undefined {
  return ancestors(node).slice(1).find(isMenu);
}

/** The items and separators in `parent`, in order, without those of submenus. */
function rowsIn(parent: ParentNode): Element[] {
  const assigned = parent instanceof HTMLSlotElement ? parent.assignedElements() : [];
  return (assigned.length ? assigned : [...unshadowed(parent).children]).flatMap((child) => {
    if (isItem(child) || unshadowed(child).matches('hr,[role=separator]')) return [child];
    return isMenu(child) ? [] : rowsIn(unshadowed(child).shadowRoot ?? child);
  });
}

export function itemsOf(menu: Menu): Item[] {
  return rowsIn(menu).filter(isItem);
}

/** The radio items that share a name, or else those between the same separators of one group. */
export function radioGroupOf(item: Item): Item[] {
  const menu = menuAround(item);
  let rows = menu ? rowsIn(menu) : [];
  if (!item.name) {
    const at = rows.indexOf(item);
    const start = rows.findLastIndex((row, index) => index < at && !isItem(row));
    const end = rows.findIndex((row, index) => index > at && !isItem(row));
    const group = item.closest('[role=group]');
    rows = rows
      .slice(start + 1, end < 0 ? undefined : end)
      .filter((row) => row.closest('[role=group]') === group);
  }
  return rows.filter(isItem).filter(({ type, name }) => type === 'radio' && name === item.name);
}

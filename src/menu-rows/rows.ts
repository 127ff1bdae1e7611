/** How a menu and its items know each other, through wrappers and slots and under any tag names. */
import { ChildItems } from '../collection/child-items.js';
import { boundaryAround, placeOf, type ItemKind } from '../collection/item-kind.js';
import { hasBrand, MENU, MENU_ITEM } from '../dom/brands.js';
import { ancestors } from '../dom/composed-tree.js';
import { matches } from '../dom/unshadowed.js';
import type { DormantElement } from '../element/dormant-element.js';
import type { bounds, choose, closeAll, edge, enter, radioChecked } from './internal.js';

/** What the items need of a `sash-menu`. */
export interface Menu extends HTMLElement {
  open: boolean;
  readonly [bounds]: DOMRect;
  show(): void;
  close(): void;
  [enter](end: 'start' | 'end'): void;
  [closeAll](): void;
  [radioChecked](item: MenuItem): void;
}

/** What a menu needs of a `sash-menu-item`. */
export interface MenuItem extends DormantElement {
  type: string;
  name: string;
  checked: boolean;
  disabled: boolean;
  href: string;
  readonly label: string;
  readonly [edge]: HTMLElement;
  [choose](keepOpen: boolean): void;
}

export const isMenu = (node: EventTarget | null): node is Menu => hasBrand(node, MENU);
export const isMenuItem = (node: EventTarget | undefined): node is MenuItem =>
  hasBrand(node, MENU_ITEM);

const isRow = (element: Element): element is Element =>
  isMenuItem(element) || matches(element, 'hr,[role=separator]');

/** A menu's items and separators, without those of its submenus. */
export const MENU_ROWS: ItemKind<Element> = {
  key: /* @__PURE__ */ Symbol.for('sash.menuRows'),
  isItem: isRow,
  isBoundary: (element) => isMenu(element) || isRow(element),
  entersShadowRoots: true,
  observe: { attributeFilter: ['type', 'name', 'checked', 'role'] },
};

export function itemsOf(menu: Menu): MenuItem[] {
  return ChildItems.in(menu, MENU_ROWS)?.all.filter(isMenuItem) ?? [];
}

export function submenuOf(item: MenuItem): Menu | undefined {
  return [...item.children].find(isMenu);
}

/** The nearest menu that `element` is rendered inside. */
export function menuAround(element: Element): Menu | undefined {
  const boundary = boundaryAround(element, MENU_ROWS);
  // Slots are followed only where they matter: `placeOf` says what that costs.
  if (isMenu(boundary) && placeOf(element, boundary, MENU_ROWS) === 'inside') return boundary;
  return ancestors(element).slice(1).find(isMenu);
}

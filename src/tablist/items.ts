/** How `sash-tabs`, its tabs and its panels know each other, under any tag names. */
import { ChildItems } from '../collection/child-items.js';
import type { ItemKind } from '../collection/item-kind.js';
import type { Orientation } from '../dom/aria.js';
import { hasBrand, TAB, TAB_PANEL, TABS } from '../dom/brands.js';
import { isServer } from '../dom/page.js';
import type { activate, prerenderItem, requestClose, reveal, setState } from './internal.js';

/** What `sash-tabs` has decided for a tab. It is in no attribute, which a morpher could strip. */
export interface TabState {
  isSelected: boolean;
  isTabStop: boolean;
  /** Whether all the tabs are links. They are then a navigation, and no tab list. */
  isNavigation: boolean;
  orientation: Orientation;
  /** A link's `aria-current`. */
  current: 'page' | 'true' | 'false' | null;
  panel: Element | undefined;
}

export interface PanelState {
  isSelected: boolean;
  isNavigation: boolean;
  tab: Element | undefined;
}

export interface Tab extends HTMLElement {
  value: string;
  href: string;
  disabled: boolean;
  [setState](state: TabState | undefined): void;
}

export interface TabPanel extends HTMLElement {
  value: string;
  [setState](state: PanelState | undefined): void;
}

/** What tabs and panels need of a `sash-tabs`. */
export interface TabsHost extends HTMLElement {
  [activate](tab: Tab): void;
  [requestClose](tab: Tab): void;
  [reveal](panel: TabPanel): void;
  [prerenderItem](item: Tab | TabPanel): void;
}

export const isTab = (node: EventTarget): node is Tab => hasBrand(node, TAB);
export const isTabPanel = (node: EventTarget): node is TabPanel => hasBrand(node, TAB_PANEL);
const isItem = (element: Element): element is Tab | TabPanel =>
  isTab(element) || isTabPanel(element);

/** The tabs and panels of one `sash-tabs`, without those of another inside it. */
export const TAB_ITEMS: ItemKind<Tab | TabPanel> = {
  key: /* @__PURE__ */ Symbol.for('sash.tabItems'),
  isItem,
  isBoundary: (element) => isItem(element) || hasBrand(element, TABS),
  observe: { attributeFilter: ['value', 'href', 'disabled', 'hidden'] },
};

export function tabsOf(item: Tab | TabPanel): TabsHost | undefined {
  const host = isServer() ? item.parentElement : ChildItems.of(item, TAB_ITEMS)?.host;
  return hasBrand(host, TABS) ? (host as TabsHost) : undefined;
}

/** Whether an item has nothing new to render. */
export function isSameState<State extends object>(
  one: State | undefined,
  other: State | undefined,
): boolean {
  if (!one || !other) return one === other;
  return (Object.keys(one) as (keyof State)[]).every((key) => one[key] === other[key]);
}

import { isTab, isTabPanel, type Tab, type TabPanel } from '../../tablist/items.js';

export const isUsable = (tab: Tab): boolean => !tab.disabled && !tab.hidden;

/** The tabs and panels at one moment: their order, and which panel is whose. */
export class Pairs {
  readonly tabs: readonly Tab[];
  readonly panels: readonly TabPanel[];
  /** Whether there are tabs, and all are links. */
  readonly isNavigation: boolean;

  readonly #tabsByValue = new Map<string, Tab[]>();
  readonly #panelOf = new Map<Tab, TabPanel | undefined>();
  readonly #tabOf = new Map<TabPanel, Tab>();

  constructor(items: readonly (Tab | TabPanel)[] = []) {
    this.tabs = items.filter(isTab);
    this.panels = items.filter(isTabPanel);
    this.isNavigation = this.tabs.length > 0 && this.tabs.every(({ href }) => href);
    for (const tab of this.tabs) {
      const same = this.#tabsByValue.get(tab.value) ?? [];
      same.push(tab);
      this.#tabsByValue.set(tab.value, same);
      this.#panelOf.set(tab, undefined);
    }
    // Those that share a value, or have none, pair in their order.
    const taken = new Map<string, number>();
    for (const panel of this.panels) {
      const index = taken.get(panel.value) ?? 0;
      taken.set(panel.value, index + 1);
      const tab = this.#tabsByValue.get(panel.value)?.[index];
      if (!tab) continue;
      this.#panelOf.set(tab, panel);
      this.#tabOf.set(panel, tab);
    }
  }

  /** Whether anything is to show beside the tabs. Links alone need no room for it. */
  get hasContent(): boolean {
    return !this.isNavigation || this.panels.length > 0;
  }

  has(tab: Tab): boolean {
    return this.#panelOf.has(tab);
  }

  withValue(value: string): Tab | undefined {
    return this.#tabsByValue.get(value)?.[0];
  }

  panelOf(tab: Tab): TabPanel | undefined {
    return this.#panelOf.get(tab);
  }

  tabOf(panel: TabPanel): Tab | undefined {
    return this.#tabOf.get(panel);
  }

  /** The next tab that is usable and among `present`, or else the nearest such one before it. */
  neighbourOf(tab: Tab, present: Pairs = this): Tab | undefined {
    const index = this.tabs.indexOf(tab);
    const fits = (each: Tab): boolean => each !== tab && present.has(each) && isUsable(each);
    return this.tabs.slice(index + 1).find(fits) ?? this.tabs.findLast(fits);
  }
}

import type { Orientation } from '../../dom/aria.js';
import { setState } from '../../tablist/internal.js';
import { isTab, type Tab, type TabPanel, type TabState } from '../../tablist/items.js';
import type { Address } from './address.js';
import type { Pairs } from './pairs.js';
import type { TabSelection } from './tab-selection.js';

interface Host {
  value: string;
  orientation: Orientation;
}

interface ItemStatesOptions {
  address: Address;
  selection: TabSelection;
  pairs(): Pairs;
  tabStop(): Tab | undefined;
}

/** Tells each tab and panel what `sash-tabs` has decided for it. */
export class ItemStates {
  readonly #host: Host;
  readonly #options: ItemStatesOptions;

  constructor(host: Host, options: ItemStatesOptions) {
    this.#host = host;
    this.#options = options;
  }

  updateAll(): void {
    const { tabs, panels } = this.#options.pairs();
    for (const tab of tabs) this.updateTab(tab);
    for (const panel of panels) this.updatePanel(panel);
  }

  updateTab(tab: Tab): void {
    if (!this.#options.pairs().has(tab)) return;
    tab[setState](this.#stateOf(tab, tab === this.#options.selection.current));
  }

  updatePanel(panel: TabPanel): void {
    const pairs = this.#options.pairs();
    const tab = pairs.tabOf(panel);
    const isSelected = !!tab && tab === this.#options.selection.current;
    panel[setState]({ isSelected, isNavigation: pairs.isNavigation, tab });
  }

  /** For a server, which renders the children one by one and has no pairs. */
  prerender(item: Tab | TabPanel): void {
    const { selection } = this.#options;
    selection.wanted ??= this.#host.value || undefined;
    if (isTab(item) && !item.href && !item.disabled) selection.wanted ??= item.value || undefined;
    const isSelected = item.value === selection.wanted;
    if (isTab(item)) {
      item[setState]({ ...this.#stateOf(item, isSelected), isTabStop: isSelected || !!item.href });
    } else item[setState]({ isSelected, isNavigation: false, tab: undefined });
  }

  #stateOf(tab: Tab, isSelected: boolean): TabState {
    const pairs = this.#options.pairs();
    return {
      isSelected,
      isTabStop: pairs.isNavigation || tab === this.#options.tabStop(),
      isNavigation: pairs.isNavigation,
      orientation: this.#host.orientation,
      current: tab.href ? this.#ariaCurrentOf(tab, isSelected) : null,
      panel: pairs.panelOf(tab),
    };
  }

  #ariaCurrentOf(link: Tab, isSelected: boolean): TabState['current'] {
    const { address, selection } = this.#options;
    const isPage = address.isPageOf(link);
    // A router would mark a link to this page, although another tab is nearer.
    if (!isSelected) return isPage ? 'false' : null;
    return isPage || selection.wanted !== undefined ? 'page' : 'true';
  }
}

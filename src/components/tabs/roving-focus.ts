import { ListNavigation } from '../../collection/navigation.js';
import type { Orientation } from '../../dom/aria.js';
import { activeElement, contains } from '../../dom/composed-tree.js';
import { isTab, type Tab } from '../../tablist/items.js';
import { isUsable, type Pairs } from './pairs.js';

interface RovingFocusOptions {
  pairs(): Pairs;
  selected(): Tab | undefined;
  /** A tab has become the tab stop, or is that no longer. */
  onTabStopChange(tab: Tab): void;
  /** A tab has taken focus, and not from a pointer. */
  onKeyboardFocus(): void;
  /** A key has moved focus to a tab. */
  onMove(tab: Tab): void;
}

/** Keeps one tab stop among the tabs, moves focus by the keys, and hands it on when its place goes. */
export class RovingFocus {
  readonly #options: RovingFocusOptions;
  readonly #navigation: ListNavigation<Tab>;
  #focused: Tab | undefined;
  #tabStop: Tab | undefined;
  /** Whether a panel that had focus has just been hidden. */
  #isDropped = false;

  constructor(host: Element & { orientation: Orientation }, options: RovingFocusOptions) {
    this.#options = options;
    this.#navigation = new ListNavigation<Tab>(host, {
      items: () => options.pairs().tabs.filter((tab) => isUsable(tab) && tab.checkVisibility()),
      rules: () => ({ orientation: host.orientation, wrap: true }),
      onMove: (tab) => {
        tab.focus();
        options.onMove(tab);
      },
    });
  }

  /** The tab that has focus, or had it when it was removed. */
  get focused(): Tab | undefined {
    return this.#focused;
  }

  /** Tab leaves the list from the tab that has focus, and enters it at the selected one. */
  get tabStop(): Tab | undefined {
    return this.#tabStop;
  }

  /** Call it before a panel is hidden. If that has focus, the next selected tab takes it. */
  leavePanel(panel: Element): void {
    this.#isDropped ||= panel.matches(':focus-within');
  }

  followSelection(): void {
    this.#moveTabStop();
    if (!this.#isDropped) return;
    this.#isDropped = false;
    this.#tabStop?.focus();
  }

  /** Hands focus to a neighbour if its tab has been removed, disabled or hidden since `former`. */
  followItems(former: Pairs): void {
    const tab = this.#focused;
    if (!tab || this.#canFocus(tab)) return;
    this.#setFocused(undefined);
    const active = activeElement();
    if (active !== document.body && !contains(tab, active)) return;
    const next = former.neighbourOf(tab, this.#options.pairs()) ?? this.#tabStop;
    next?.focus({ preventScroll: true });
  }

  /** Call it when the host leaves the document, which takes focus with no event in some browsers. */
  forget(): void {
    this.#focused = undefined;
  }

  handleKey(event: KeyboardEvent): void {
    const tab = tabAt(event);
    if (!tab || event.defaultPrevented) return;
    if (this.#navigation.handleKey(event, tab)) event.preventDefault();
  }

  readonly onFocusIn = (event: Event): void => {
    this.#setFocused(tabAt(event));
    if (activeElement()?.matches(':focus-visible')) this.#options.onKeyboardFocus();
  };

  /** Chromium fires this also for a tab that is being removed or hidden. `followItems()` sees to that. */
  readonly onFocusOut = (): void => {
    queueMicrotask(() => {
      const tab = this.#focused;
      if (!tab?.isConnected || !isUsable(tab)) return;
      if (!tab.shadowRoot?.activeElement) this.#setFocused(undefined);
    });
  };

  #canFocus(tab: Tab | undefined): boolean {
    return !!tab && this.#options.pairs().has(tab) && isUsable(tab);
  }

  #setFocused(tab: Tab | undefined): void {
    this.#focused = tab;
    this.#moveTabStop();
  }

  #moveTabStop(): void {
    const former = this.#tabStop;
    this.#tabStop =
      [this.#focused, this.#options.selected()].find((tab) => this.#canFocus(tab)) ??
      this.#options.pairs().tabs.find(isUsable);
    for (const tab of [former, this.#tabStop]) if (tab) this.#options.onTabStopChange(tab);
  }
}

/** The tab that an event is aimed at, unless it is meant for a field or a menu inside that. */
function tabAt(event: Event): Tab | undefined {
  const [origin] = event.composedPath() as [Node];
  const { host } = origin.getRootNode() as Partial<ShadowRoot>;
  return [origin, host].find((each): each is Tab => !!each && isTab(each));
}

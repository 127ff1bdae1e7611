import { nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { Throttle } from '../../async/throttle.js';
import { ChildItems } from '../../collection/child-items.js';
import { forwardAria, FORWARDED_ARIA, ORIENTATIONS, type Orientation } from '../../dom/aria.js';
import { TABS } from '../../dom/brands.js';
import { isServer } from '../../dom/page.js';
import { attribute } from '../../element/attribute.js';
import { SashElement } from '../../element/element.js';
import { html } from '../../element/html.js';
import { builtIn, readAttribute, writeAttribute } from '../../element/internal.js';
import type { ElementClass } from '../../element/register.js';
import { activate, prerenderItem, requestClose, reveal, setState } from '../../tablist/internal.js';
import { TAB_ITEMS, type Tab, type TabPanel } from '../../tablist/items.js';
import { base } from '../../theme/base.styles.js';
import { icons } from '../../theme/icon.styles.js';
import { SashTabPanel } from '../tab-panel/tab-panel.js';
import { SashTab } from '../tab/tab.js';
import { Address, type TabsRouter } from './address.js';
import { ItemStates } from './item-states.js';
import { Pairs } from './pairs.js';
import { RovingFocus } from './roving-focus.js';
import { Scroller } from './scroller.js';
import { TabSelection } from './tab-selection.js';
import { styles } from './tabs.styles.js';

const ACTIVATIONS = ['automatic', 'manual'] as const;
export type TabActivation = (typeof ACTIVATIONS)[number];
export type TabChangeEvent = CustomEvent<{ tab: SashTab; value: string }>;
export type TabCloseEvent = CustomEvent<{ tab: SashTab; value: string; nextValue: string }>;

/**
 * A row or column of `sash-tab` elements, and the `sash-tab-panel` of the selected one.
 *
 * @tag sash-tabs
 * @slot - The tabs and their panels, in any order.
 * @slot tab - Where the tabs go by themselves. Name it on an element that wraps tabs.
 * @slot actions - Buttons after the tabs.
 * @slot scroll-start-icon - The arrow of the button that scrolls back.
 * @slot scroll-end-icon - The arrow of the button that scrolls on.
 * @fires {TabChangeEvent} tabchange - The user has selected another tab. It does not bubble, and a link fires none.
 * @fires {TabCloseEvent} tabclose - The user asks to close a tab. It does not bubble. Cancel it to keep the tab and its panel.
 * @csspart bar - The strip with the tabs and the actions, and the line along it.
 * @csspart list - The box around the tabs.
 * @csspart scroll-button - Each of the two buttons that show when the tabs overflow.
 * @csspart body - The box around the panels.
 * @key Right, Left - Moves by one in a row. They swap in right-to-left text.
 * @key Down, Up - Moves by one in a column.
 * @key Home, End - Moves to the first or the last tab.
 */
export class SashTabs extends SashElement {
  static override tagName = 'sash-tabs';
  /** @internal */
  static override [builtIn] = true;
  /** @internal */
  static [TABS] = true;
  static override dependencies: readonly ElementClass[] = [SashTab, SashTabPanel];
  static override styles: CSSResultGroup = [base, icons, styles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...FORWARDED_ARIA, 'value'];
  }

  /** The accessible name of the list of tabs. */
  @attribute('') label!: string;

  /** Whether the tabs are in a row above the panel, or in a column beside it. */
  @attribute('horizontal', { oneOf: ORIENTATIONS }) orientation!: Orientation;

  /** With `manual`, the arrows only move focus, and Enter or Space selects. */
  @attribute('automatic', { oneOf: ACTIVATIONS }) activation!: TabActivation;

  readonly #items = new ChildItems(this, TAB_ITEMS, ({ removed }) => {
    for (const item of removed) if (!ChildItems.of(item, TAB_ITEMS)) item[setState](undefined);
    this.#refreshSoon();
  });
  readonly #refresh = new Throttle(() => {
    this.#takeInItems();
  });
  readonly #address = new Address(() => {
    this.#followAddress();
  });
  readonly #selection = new TabSelection(this.#address, (tab, isSelected) => {
    this.#onSelectionChange(tab, isSelected);
  });
  readonly #focus: RovingFocus = new RovingFocus(this, {
    pairs: () => this.#pairs,
    selected: () => this.#selection.current,
    onTabStopChange: (tab) => {
      this.#states.updateTab(tab);
    },
    // Not for a pointer: the tab would slide away between the press and the release.
    onKeyboardFocus: () => {
      this.#scroller.keepInView();
    },
    onMove: (tab) => {
      this.#scroller.keepInView();
      if (this.activation === 'automatic' && !tab.href) this[activate](tab);
    },
  });
  readonly #states = new ItemStates(this, {
    address: this.#address,
    selection: this.#selection,
    pairs: () => this.#pairs,
    tabStop: () => this.#focus.tabStop,
  });
  readonly #scroller = new Scroller(this, {
    viewport: () => this.shadowPart('viewport'),
    isVertical: () => this.orientation === 'vertical',
    kept: () => this.#focus.focused ?? this.#selection.current,
  });
  #pairs = new Pairs();
  #isReflecting = false;

  /**
   * The value of the selected tab. The default is that of the first one that is not disabled. You
   * can set it before its tab is there.
   * @attr value
   */
  get value(): string {
    const { current, wanted } = this.#selection;
    const isStale = current ? !this.#items.items.has(current) : wanted === undefined;
    if (isStale) this.#catchUp();
    const early = this.isConnected ? null : this[readAttribute]('value');
    return early ?? this.#selection.wanted ?? this.#selection.current?.value ?? '';
  }

  set value(value: string | number | null | undefined) {
    const text = value?.toString() ?? null;
    this[writeAttribute]('value', text);
    if (text === null) this.#want('');
  }

  /** The router whose current route selects among tabs that are links. Without one, the URL does. */
  get router(): TabsRouter | null {
    return this.#address.router;
  }

  set router(router: TabsRouter | null | undefined) {
    if (router && typeof router.href !== 'function') {
      throw new TypeError(`<${this.localName}>: router must be a Router, or have its href()`);
    }
    if ((router ?? null) === this.router) return;
    this.#address.router = router ?? null;
    this.#followAddress();
  }

  override connectedCallback(): void {
    if (isServer()) return;
    super.connectedCallback();
    this.#address.connect();
    this.#refreshSoon();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#address.disconnect();
    this.#focus.forget();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    // The parser runs microtasks between attributes, so an earlier pass would not know of `value` yet.
    if (name === 'orientation' && this.hasUpdated) this.#refreshSoon();
    // A morpher removes the attribute that the user's choice has added. That choice stands.
    if (name === 'value' && text !== null && !this.#isReflecting) this.#want(text);
  }

  /** Focuses the selected tab. */
  override focus(options?: FocusOptions): void {
    this.#catchUp();
    this.#focus.tabStop?.focus(options);
  }

  /** @internal The user has chosen a tab. A link is selected only once it has led somewhere. */
  [activate](tab: Tab): void {
    this.#catchUp();
    if (tab.href) {
      if (this.#address.nearestOf(this.#pairs.tabs) === tab) this.#followAddress();
    } else if (tab !== this.#selection.current) {
      this.#select(tab);
      this.dispatchEvent(new CustomEvent('tabchange', { detail: { tab, value: tab.value } }));
    }
  }

  /** @internal The user asks to close a tab. */
  [requestClose](tab: Tab): void {
    this.#catchUp();
    const neighbour = this.#pairs.neighbourOf(tab);
    const panel = this.#pairs.panelOf(tab);
    const isSelected = tab === this.#selection.current;
    const nextValue = isSelected ? (neighbour?.value ?? '') : this.value;
    const staysInPanel = !isSelected && this.shadowPart('body').matches(':focus-within');
    // So that focus goes on from here, also if a listener removes the tab itself.
    if (!staysInPanel) tab.focus({ preventScroll: true });
    const detail = { tab, value: tab.value, nextValue };
    if (!this.dispatchEvent(new CustomEvent('tabclose', { cancelable: true, detail }))) return;
    if (tab === this.#selection.current) {
      if (neighbour?.href) neighbour.click();
      else if (neighbour) this[activate](neighbour);
      else this.value = null;
    }
    tab.remove();
    panel?.remove();
    this.#catchUp();
  }

  /** @internal Selects the tab of a panel in which an invalid field has taken focus. */
  [reveal](panel: TabPanel): void {
    const tab = this.#pairs.tabOf(panel);
    if (tab) this.#select(tab);
  }

  /** @internal A server renders the children one by one, after this element. */
  [prerenderItem](item: Tab | TabPanel): void {
    this.#states.prerender(item);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const list = this.shadowPart('list');
    forwardAria(this, list);
    if (this.label) list.ariaLabel ??= this.label;
  }

  protected override render(): TemplateResult {
    const { orientation } = this;
    const { isNavigation, hasContent } = this.#pairs;
    const [start, end] = [this.#scroller.hasButton('start'), this.#scroller.hasButton('end')];
    return html`
      <div part="bar" class=${orientation}>
        <div class="strip ${start ? 'more-before' : ''} ${end ? 'more-after' : ''}">
          <div id="viewport" tabindex="-1">
            <div
              id="list"
              part="list"
              role=${isNavigation ? 'navigation' : 'tablist'}
              aria-label=${this.label || nothing}
              aria-orientation=${isNavigation ? nothing : orientation}
              @keydown=${this.#onKeyDown}
              @focusin=${this.#focus.onFocusIn}
              @focusout=${this.#focus.onFocusOut}
            >
              <slot name="tab"></slot>
            </div>
          </div>
          ${this.#scroller.renderButtons()}
        </div>
        <slot name="actions"></slot>
      </div>
      <div id="body" part="body" class=${hasContent ? 'filled' : nothing}>
        <slot></slot>
      </div>
    `;
  }

  #refreshSoon(): void {
    const { tabs, panels } = this.#pairs;
    if (!isServer()) this.#refresh.schedule(tabs.length + panels.length);
  }

  /** Takes in now what would otherwise wait for the end of a burst of changes. */
  #catchUp(): void {
    this.#items.sync();
    this.#refresh.flush();
  }

  /** The one pass over all tabs and panels. A change of selection touches only those that it is about. */
  #takeInItems(): void {
    const former = this.#pairs;
    const pairs = (this.#pairs = new Pairs(this.#items.all));
    // Reading the items has asked for this very pass.
    this.#refresh.cancel();
    const { isNavigation, hasContent } = former;
    if (pairs.isNavigation !== isNavigation || pairs.hasContent !== hasContent)
      this.requestUpdate();
    this.#selection.resolve(pairs, former);
    this.#afterSelecting();
    this.#states.updateAll();
    this.#focus.followItems(former);
  }

  #want(value: string): void {
    this.#selection.want(value);
    if (!this.hasUpdated) return;
    const tab = value ? this.#pairs.withValue(value) : undefined;
    const isKnown = tab?.value === value && this.#items.items.has(tab);
    // Its tab may be among those that have just come.
    if (!isKnown) this.#refresh.run(this.#items.items.size);
    else {
      this.#selection.resolve(this.#pairs);
      this.#afterSelecting();
    }
  }

  #select(tab: Tab): void {
    this.#selection.select(tab);
    this.#reflect(tab.value);
    this.#afterSelecting();
  }

  #followAddress(): void {
    this.#selection.followAddress();
    this.#refreshSoon();
    if (this.hasUpdated) this.#catchUp();
  }

  #onSelectionChange(tab: Tab, isSelected: boolean): void {
    if (!this.#pairs.has(tab)) return;
    const panel = this.#pairs.panelOf(tab);
    if (panel && !isSelected) this.#focus.leavePanel(panel);
    this.#states.updateTab(tab);
    if (panel) this.#states.updatePanel(panel);
    this.#scroller.keepInView();
  }

  #afterSelecting(): void {
    const { current, wanted } = this.#selection;
    const text = this[readAttribute]('value');
    if (text) this.#reflect(wanted ?? current?.value ?? '');
    this.#focus.followSelection();
  }

  #reflect(value: string): void {
    if ((this[readAttribute]('value') ?? '') === value) return;
    this.#isReflecting = true;
    this[writeAttribute]('value', value || null);
    this.#isReflecting = false;
  }

  #onKeyDown(event: KeyboardEvent): void {
    this.#catchUp();
    this.#focus.handleKey(event);
  }
}

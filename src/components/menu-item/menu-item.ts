import { nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { ChildItems } from '../../collection/child-items.js';
import { forwardAria, FORWARDED_ARIA } from '../../dom/aria.js';
import { MENU_ITEM } from '../../dom/brands.js';
import { isFromNestedWidget } from '../../dom/nested-fields.js';
import { isServer } from '../../dom/page.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { safeUrl } from '../../dom/urls.js';
import { attribute } from '../../element/attribute.js';
import { DormantElement } from '../../element/dormant-element.js';
import { html } from '../../element/html.js';
import { CHEVRON_END, DOT, icon, TICK } from '../../element/icons.js';
import { builtIn, readAttribute, wake, writeAttribute } from '../../element/internal.js';
import { defaultNodes, renderOnSlotChange } from '../../element/slots.js';
import { rows } from '../../listbox/row.styles.js';
import { choose, closeAll, edge, enter, radioChecked } from '../../menu-rows/internal.js';
import { isMenu, MENU_ROWS, menuAround, submenuOf } from '../../menu-rows/rows.js';
import { base } from '../../theme/base.styles.js';
import { icons } from '../../theme/icon.styles.js';
import { styles } from './menu-item.styles.js';

const TYPES = ['normal', 'checkbox', 'radio'] as const;
const VARIANTS = ['default', 'danger'] as const;
export type MenuItemType = (typeof TYPES)[number];
export type MenuSelectEvent = CustomEvent<{ item: SashMenuItem; value: string; checked: boolean }>;

const ROLES = { normal: 'menuitem', checkbox: 'menuitemcheckbox', radio: 'menuitemradio' };
const MARKS = { checkbox: TICK, radio: DOT };

/**
 * A command, a choice or a link in a `sash-menu`. With a `sash-menu` inside it, it opens that.
 *
 * @tag sash-menu-item
 * @slot - The text, and a submenu if it has one.
 * @slot start - An icon before the text.
 * @slot end - A note after the text, such as a shortcut.
 * @slot checked-icon - The tick or the dot.
 * @slot submenu-icon - The arrow to the submenu.
 * @fires {MenuSelectEvent} select - The user has chosen it. It bubbles. Cancel it to keep the menu open.
 * @csspart row - The whole row.
 * @csspart label - The text.
 * @key Enter - Chooses it, or opens its submenu.
 * @key Space - The same, but the menu stays open for a checkbox or a radio item.
 */
export class SashMenuItem extends DormantElement {
  static override tagName = 'sash-menu-item';
  /** @internal */
  static override [builtIn] = true;
  /** @internal */
  static [MENU_ITEM] = true;
  static override styles: CSSResultGroup = [base, icons, rows, styles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...FORWARDED_ARIA];
  }

  /** Whether it is a command, or something that can be checked. */
  @attribute('normal', { oneOf: TYPES }) type!: MenuItemType;

  /** Whether it is checked. A choice by the user changes it. */
  @attribute(false) checked!: boolean;

  /** Its radio group. Without a name, the group reaches from one separator to the next. */
  @attribute('') name!: string;

  /** Whether it cannot be chosen. The keys still stop at it, so that it can be heard. */
  @attribute(false) disabled!: boolean;

  /** `danger` marks a destructive command. */
  @attribute('default', { oneOf: VARIANTS }) variant!: (typeof VARIANTS)[number];

  /** Makes it a link. A `javascript:` URL is refused. */
  @attribute('') href!: string;

  /** Where the link opens. */
  @attribute('') target!: string;

  /** The link's relation to this page. */
  @attribute('') rel!: string;

  /** Makes the link a download, under this file name if it is not empty. */
  @attribute('') download!: string;

  #keepsOpen = false;

  constructor() {
    super();
    this.addEventListener('click', this.#onClick, true);
  }

  /**
   * What the `select` event tells. The default is its text.
   * @attr value
   */
  get value(): string {
    return this[readAttribute]('value') ?? this.label;
  }

  set value(value: string | number | null | undefined) {
    this[writeAttribute]('value', value?.toString() ?? null);
  }

  /** Its own text, which is what typing finds. */
  get label(): string {
    return defaultNodes(this)
      .filter((node) => !isMenu(node))
      .map((node) => unshadowed(node).textContent)
      .join('')
      .replace(/\s+/g, ' ')
      .trim();
  }

  /** @internal What its submenu is placed beside, so that their first rows line up. */
  get [edge](): HTMLElement {
    return this.shadowPart('edge');
  }

  override connectedCallback(): void {
    if (isServer()) return;
    super.connectedCallback();
    this.#uncheckOthers();
    ChildItems.moved(this, MENU_ROWS);
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (name === 'checked') this.#uncheckOthers();
  }

  override focus(options?: FocusOptions): void {
    if (this.hasUpdated) this.shadowPart('control').focus(options);
  }

  /** Chooses it, as the user would. */
  override click(): void {
    this[choose](false);
  }

  /** @internal Clicks its row. With `keepOpen`, that does not close the menu. */
  [choose](keepOpen: boolean): void {
    if (!this.isConnected) return;
    this[wake]();
    this.#keepsOpen = keepOpen;
    this.shadowPart('control').click();
    this.#keepsOpen = false;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    forwardAria(this, this.shadowPart('control'));
  }

  protected override render(): TemplateResult {
    const { type, disabled } = this;
    const submenu = submenuOf(this);
    const href = disabled || submenu ? undefined : safeUrl(this.href);
    const mark =
      type === 'normal' ? nothing : html`<slot name="checked-icon">${icon(MARKS[type])}</slot>`;
    return html`
      <a
        id="control"
        part="row"
        class="row ${this.variant} ${disabled ? 'disabled' : ''}"
        role=${ROLES[type]}
        tabindex="-1"
        draggable="false"
        aria-checked=${type === 'normal' ? nothing : this.checked}
        aria-disabled=${disabled || nothing}
        aria-haspopup=${submenu ? 'menu' : nothing}
        aria-expanded=${submenu?.open ?? nothing}
        href=${href || nothing}
        target=${this.target || nothing}
        rel=${this.rel || nothing}
        download=${this[readAttribute]('download') ?? nothing}
      >
        ${mark}
        <slot name="start"></slot>
        <slot part="label"></slot>
        <slot name="end"></slot>
        ${submenu ? html`<slot name="submenu-icon">${icon(CHEVRON_END)}</slot>` : nothing}
        <i id="edge"></i>
      </a>
      <slot name="submenu" @slotchange=${renderOnSlotChange}></slot>
    `;
  }

  /** Capturing, so that a disabled item's own listeners hear nothing, as on a native button. */
  readonly #onClick = (event: Event): void => {
    const submenu = submenuOf(this);
    if (submenu && event.composedPath().includes(submenu)) return;
    if (isFromNestedWidget(event, this)) return;
    if (this.disabled) event.stopImmediatePropagation();
    else if (submenu) submenu[enter]('start');
    else if (this.#select()) {
      if (!this.#keepsOpen) menuAround(this)?.[closeAll]();
      return;
    }
    event.preventDefault();
  };

  /** Returns whether its menu may close. */
  #select(): boolean {
    if (this.type !== 'normal') this.checked = this.type === 'radio' || !this.checked;
    const detail = { item: this, value: this.value, checked: this.checked };
    return this.dispatchEvent(
      new CustomEvent('select', { bubbles: true, cancelable: true, detail }),
    );
  }

  #uncheckOthers(): void {
    if (this.type !== 'radio' || !this.checked || isServer()) return;
    menuAround(this)?.[radioChecked](this);
  }
}

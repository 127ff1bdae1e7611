import { nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { ChildItems } from '../../collection/child-items.js';
import { forwardAria, FORWARDED_ARIA, refer } from '../../dom/aria.js';
import { setAttribute } from '../../dom/attributes.js';
import { TAB } from '../../dom/brands.js';
import { isModifiedClick, keepFocus } from '../../dom/events.js';
import { isServer } from '../../dom/page.js';
import { safeUrl } from '../../dom/urls.js';
import { attribute } from '../../element/attribute.js';
import { SashElement } from '../../element/element.js';
import { html } from '../../element/html.js';
import { CROSS, icon } from '../../element/icons.js';
import { builtIn } from '../../element/internal.js';
import { localize } from '../../i18n/localize.js';
import * as strings from '../../i18n/strings.js';
import { activate, prerenderItem, requestClose, setState } from '../../tablist/internal.js';
import { isSameState, TAB_ITEMS, tabsOf, type TabState } from '../../tablist/items.js';
import { base } from '../../theme/base.styles.js';
import { icons } from '../../theme/icon.styles.js';
import { motion } from '../../theme/motion.styles.js';
import { styles } from './tab.styles.js';

/** Observed, so that it is put back. As a literal, the manifest would list it as the tab's own. */
const SLOT = 'slot';

/**
 * One tab of a `sash-tabs`. It shows the `sash-tab-panel` that has its value, or it is a link.
 *
 * @tag sash-tab
 * @slot - The text.
 * @slot start - An icon before the text.
 * @slot end - A note after the text, such as a count.
 * @slot close-icon - The cross of the close button.
 * @csspart tab - The whole tab, with its close button.
 * @csspart label - The text.
 * @csspart indicator - The line that marks the selected tab.
 * @csspart close-button - The button that closes it.
 * @cssstate selected - It is the selected tab.
 * @key Enter, Space - Selects it. Enter follows a link.
 * @key Delete - Closes it, if it is `closable`.
 */
export class SashTab extends SashElement {
  static override tagName = 'sash-tab';
  /** @internal */
  static override [builtIn] = true;
  /** @internal */
  static [TAB] = true;
  static override styles: CSSResultGroup = [base, icons, motion, styles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...FORWARDED_ARIA, SLOT];
  }

  /** Names it for the `value` of `sash-tabs`, and pairs it with its panel. */
  @attribute('') value!: string;

  /** Whether the user cannot select or close it. The keys pass it by. */
  @attribute(false) disabled!: boolean;

  /** Gives it a close button. */
  @attribute(false) closable!: boolean;

  /** Makes it a link, which is selected while the user is there. A `javascript:` URL is refused. */
  @attribute('') href!: string;

  #state: TabState | undefined;

  override connectedCallback(): void {
    if (isServer()) return;
    super.connectedCallback();
    ChildItems.moved(this, TAB_ITEMS);
  }

  override focus(options?: FocusOptions): void {
    if (!this.isConnected) return;
    this.performUpdate();
    this.shadowPart('control').focus(options);
  }

  override blur(): void {
    if (this.hasUpdated) this.shadowPart('control').blur();
  }

  /** Selects it or follows its link, as the user would. */
  override click(): void {
    if (!this.isConnected) return;
    this.performUpdate();
    this.shadowPart('control').click();
  }

  /** @internal */
  [setState](state: TabState | undefined): void {
    if (isSameState(state, this.#state)) return;
    this.#state = state;
    if (!isServer()) this.toggleState('selected', !!state?.isSelected);
    this.requestUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const tabs = tabsOf(this);
    if (isServer()) tabs?.[prerenderItem](this);
    // In each update, so that the attribute is back before a paint if a morpher has removed it.
    if (tabs === this.parentElement) setAttribute(this, SLOT, 'tab');
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const control = this.shadowPart('control');
    const { panel, isNavigation, current = null } = this.#state ?? {};
    forwardAria(this, control);
    if (this.closable) control.ariaKeyShortcuts ??= 'Delete';
    refer(control, 'Controls', panel && !isNavigation ? [panel] : []);
    // A router writes this attribute too, which Lit would not notice.
    setAttribute(control, 'aria-current', current);
  }

  protected override render(): TemplateResult {
    const { isSelected, orientation = 'horizontal' } = this.#state ?? {};
    const canClose = this.closable && !this.disabled;
    const looks = [orientation, isSelected && 'selected', this.disabled && 'disabled'];
    return html`
      <div part="tab" class=${looks.filter(Boolean).join(' ')}>
        ${this.#renderControl()} ${canClose ? this.#renderCloseButton() : nothing}
        <span part="indicator"></span>
      </div>
    `;
  }

  #renderControl(): TemplateResult {
    const { isSelected = false, isTabStop = true, isNavigation, current } = this.#state ?? {};
    const content = html`<slot name="start"></slot><slot part="label"></slot
      ><slot name="end"></slot>`;
    const tabIndex = isTabStop ? 0 : -1;
    if (!this.href) {
      return html`
        <button
          id="control"
          type="button"
          role="tab"
          aria-selected=${isSelected}
          tabindex=${tabIndex}
          ?disabled=${this.disabled}
          @click=${this.#onClick}
          @keydown=${this.#onKeyDown}
        >
          ${content}
        </button>
      `;
    }
    return html`
      <a
        id="control"
        href=${(!this.disabled && safeUrl(this.href)) || nothing}
        role=${isNavigation ? 'link' : 'tab'}
        aria-selected=${isNavigation ? nothing : isSelected}
        aria-current=${current ?? nothing}
        aria-disabled=${this.disabled || nothing}
        tabindex=${this.disabled ? nothing : tabIndex}
        @click=${this.#onClick}
        @keydown=${this.#onKeyDown}
      >
        ${content}
      </a>
    `;
  }

  /** A tab list may hold only tabs, so the button is for pointers. The tab tells of the Delete key. */
  #renderCloseButton(): TemplateResult {
    return html`
      <button
        part="close-button"
        class="icon"
        type="button"
        tabindex="-1"
        aria-hidden="true"
        title=${localize(this, strings.close)}
        @mousedown=${keepFocus}
        @click=${this.#close}
      >
        <slot name="close-icon">${icon(CROSS)}</slot>
      </button>
    `;
  }

  #onClick(event: MouseEvent): void {
    if (this.disabled || event.defaultPrevented || (this.href && isModifiedClick(event))) return;
    tabsOf(this)?.[activate](this);
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || event.defaultPrevented) return;
    const closes = event.key === 'Delete' && this.closable;
    // A link does not answer to Space, but a tab must.
    const follows = event.key === ' ' && !!this.href && !this.#state?.isNavigation;
    if (!closes && !follows) return;
    event.preventDefault();
    // Focus goes on to the next tab, so a key that is held would close them all.
    if (event.repeat) return;
    if (closes) this.#close();
    else this.click();
  }

  #close(): void {
    tabsOf(this)?.[requestClose](this);
  }
}

import { nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { setAttribute } from '../../dom/attributes.js';
import { isServer } from '../../dom/page.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { untranslated } from '../../dom/untranslated.js';
import { attribute } from '../../element/attribute.js';
import { DormantElement } from '../../element/dormant-element.js';
import { html } from '../../element/html.js';
import { icon, TICK } from '../../element/icons.js';
import { builtIn, readAttribute, wake, writeAttribute } from '../../element/internal.js';
import { defaultNodes, hasDefaultContent } from '../../element/slots.js';
import { ownerOf, type ChoiceOwner } from '../../listbox/choice.js';
import {
  choiceChanged,
  groupElement,
  indexOfChoice,
  isChosen,
  isGrouped,
  owner,
  paint,
  picked,
} from '../../listbox/internal.js';
import { rows } from '../../listbox/row.styles.js';
import { base } from '../../theme/base.styles.js';
import { icons } from '../../theme/icon.styles.js';
import { styles } from './option.styles.js';

/**
 * One choice in a `sash-select` or a `sash-combobox`.
 *
 * @tag sash-option
 * @slot - The text, or any content that is not interactive.
 * @slot start - An icon or picture before the text.
 * @slot end - A note after the text.
 * @slot description - A line under the text.
 * @slot checked-icon - The tick.
 * @csspart row - The whole row.
 * @csspart label - The text and the description.
 * @cssstate selected - It is selected.
 * @cssstate active - The keys or the pointer are on it.
 * @key Enter, Space - Selects it, once the keys of its list have moved to it. A combobox takes only Enter.
 */
export class SashOption extends DormantElement {
  static override tagName = 'sash-option';
  /** @internal */
  static override [builtIn] = true;
  static override styles: CSSResultGroup = [base, icons, rows, styles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value', 'label'];
  }

  /** Whether it cannot be chosen. */
  @attribute(false) disabled!: boolean;

  /** Whether it starts selected, and is selected again on reset. */
  @attribute(false, { name: 'selected' }) defaultSelected!: boolean;

  /** @internal */
  [picked]: boolean | undefined;
  /** @internal Set by the list, which also finds options that reach it through a slot. */
  [owner]: ChoiceOwner | undefined;
  /** @internal */
  [groupElement]: { disabled: boolean } | undefined;

  #look = '';
  #hasContent?: boolean;

  /**
   * What is submitted for it. The default is its text, as it was before the page was translated.
   * @attr value
   */
  get value(): string {
    return this[readAttribute]('value') ?? untranslated(this, this.text);
  }

  set value(value: string | number | null) {
    this[writeAttribute]('value', String(value));
  }

  /**
   * What the closed select shows, and what typing finds. The default is its text.
   * @attr label
   */
  get label(): string {
    return this[readAttribute]('label') ?? this.text;
  }

  set label(label: string | null | undefined) {
    this[writeAttribute]('label', label ?? null);
  }

  /** The text of its default slot, with white space collapsed. */
  get text(): string {
    return defaultNodes(this)
      .map((node) => unshadowed(node).textContent)
      .join('')
      .split(/[\t\n\f\r ]+/)
      .filter(Boolean)
      .join(' ');
  }

  set text(text: string) {
    this.textContent = text;
    this.#list?.[choiceChanged](this);
  }

  /** Whether it is selected now. */
  get selected(): boolean {
    return this.#list?.[isChosen](this) ?? this[picked] ?? this.defaultSelected;
  }

  set selected(selected: boolean | null | undefined) {
    const list = this.#list;
    if (list) list.choose(this, !!selected);
    else this[picked] = !!selected;
  }

  /** Its place among the options of its select. */
  get index(): number {
    return this.#list?.[indexOfChoice](this) ?? 0;
  }

  /** The form of its select. */
  get form(): HTMLFormElement | null {
    return this.#list?.form ?? null;
  }

  /** @internal */
  get isDisabled(): boolean {
    return this.disabled || !!this[groupElement]?.disabled;
  }

  /** @internal */
  get [isGrouped](): boolean {
    return !!this[groupElement];
  }

  get #list(): ChoiceOwner | undefined {
    return ownerOf(this) ?? this[owner];
  }

  override connectedCallback(): void {
    if (isServer()) return;
    super.connectedCallback();
    if (!this[owner]) ownerOf(this)?.[choiceChanged](this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (ownerOf(this) !== this[owner]) this[owner]?.[choiceChanged](this);
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    this[owner]?.[choiceChanged](this);
  }

  /** @internal `look` holds the classes of its row. A plain one leaves its render to `waker`. */
  [paint](look: string, waker?: IntersectionObserver): void {
    if (look === this.#look && this.hasUpdated) return;
    this.#look = look;
    this.role = 'option';
    setAttribute(this, 'aria-selected', String(look.includes('selected')));
    setAttribute(this, 'aria-disabled', this.isDisabled ? 'true' : null);
    for (const state of ['selected', 'active']) this.toggleState(state, look.includes(state));
    this.requestUpdate();
    const isPlain = look === 'row' && !this.firstElementChild && this.firstChild;
    if (waker && isPlain && !this.hasUpdated) waker.observe(this);
    else this[wake]();
  }

  /** @internal */
  override [wake](): void {
    this.toggleState('awake', true);
    super[wake]();
  }

  protected override render(): TemplateResult {
    this.#hasContent = hasDefaultContent(this);
    const tick = html`<slot class="tick" name="checked-icon">${icon(TICK)}</slot>`;
    return html`
      <div part="row" class=${this.#look}>
        <slot name="start"></slot>
        <span part="label">
          <slot @slotchange=${this.#onSlotChange}></slot>
          ${this.#hasContent ? nothing : this.label}
          <slot name="description"></slot>
        </span>
        <slot name="end"></slot>
        ${this.#look.includes('selected') ? tick : nothing}
      </div>
    `;
  }

  #onSlotChange(): void {
    if (hasDefaultContent(this) !== this.#hasContent) this.requestUpdate();
  }
}

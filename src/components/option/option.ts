import { nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { ChildItems } from '../../collection/child-items.js';
import { setAttribute } from '../../dom/attributes.js';
import { isServer } from '../../dom/page.js';
import { OPTION } from '../../dom/brands.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { untranslated } from '../../dom/untranslated.js';
import { attribute } from '../../element/attribute.js';
import { DormantElement } from '../../element/dormant-element.js';
import { html } from '../../element/html.js';
import { icon, TICK } from '../../element/icons.js';
import { builtIn, readAttribute, wake, writeAttribute } from '../../element/internal.js';
import { defaultNodes, hasDefaultContent } from '../../element/slots.js';
import { paint, picked } from '../../listbox/internal.js';
import type { RowLook } from '../../listbox/listbox.js';
import { choiceOf, OPTIONS } from '../../listbox/option-elements.js';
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
  /** @internal */
  static [OPTION] = true;
  static override styles: CSSResultGroup = [base, icons, rows, styles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value', 'label'];
  }

  /** Whether it cannot be chosen. */
  @attribute(false) disabled!: boolean;

  /** Whether it starts selected, and is selected again on reset. */
  @attribute(false, { name: 'selected' }) defaultSelected!: boolean;

  /** @internal Whether it is selected, once a script or the user has had a say. */
  [picked]: boolean | undefined;

  #classes = '';
  #isTicked = false;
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
    this.#tellList();
  }

  /** Whether it is selected now. */
  get selected(): boolean {
    return choiceOf(this)?.isSelected ?? this[picked] ?? this.defaultSelected;
  }

  set selected(selected: boolean | null | undefined) {
    const choice = choiceOf(this);
    if (choice) choice.owner.select(choice, !!selected);
    else this[picked] = !!selected;
  }

  /** Its place among the options of its select. */
  get index(): number {
    return choiceOf(this)?.index ?? 0;
  }

  /** The form of its select. */
  get form(): HTMLFormElement | null {
    return choiceOf(this)?.owner.form ?? null;
  }

  override connectedCallback(): void {
    if (isServer()) return;
    super.connectedCallback();
    ChildItems.moved(this, OPTIONS);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    ChildItems.moved(this, OPTIONS);
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    this.#tellList();
  }

  /** @internal A plain option leaves its render to `waker`. */
  [paint](look: RowLook, waker?: IntersectionObserver): void {
    const { classes, isSelected, isActive, isDisabled } = look;
    if (classes === this.#classes && this.hasUpdated) return;
    this.#classes = classes;
    this.#isTicked = isSelected;
    this.role = 'option';
    setAttribute(this, 'aria-selected', String(isSelected));
    setAttribute(this, 'aria-disabled', isDisabled ? 'true' : null);
    this.toggleState('selected', isSelected);
    this.toggleState('active', isActive);
    this.requestUpdate();
    const isPlain = classes === 'row' && !this.firstElementChild && this.firstChild;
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
      <div part="row" class=${this.#classes}>
        <slot name="start"></slot>
        <span part="label">
          <slot @slotchange=${this.#onSlotChange}></slot>
          ${this.#hasContent ? nothing : this.label}
          <slot name="description"></slot>
        </span>
        <slot name="end"></slot>
        ${this.#isTicked ? tick : nothing}
      </div>
    `;
  }

  /** The list observes its options, but would hear of the change only in a microtask. */
  #tellList(): void {
    ChildItems.changed(this, OPTIONS);
  }

  #onSlotChange(): void {
    if (hasDefaultContent(this) !== this.#hasContent) this.requestUpdate();
  }
}

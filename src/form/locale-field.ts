import { nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { setAttribute } from '../dom/attributes.js';
import { defaultAction, isComposing } from '../dom/events.js';
import { attribute } from '../element/attribute.js';
import { html } from '../element/html.js';
import { readAttribute } from '../element/internal.js';
import { clean } from '../i18n/notation/clean.js';
import { hasValue, type Notation, type Reading, type Refusal } from '../i18n/notation/notation.js';
import { base } from '../theme/base.styles.js';
import { icons } from '../theme/icon.styles.js';
import { sizes } from '../theme/size.styles.js';
import { BoundedControl } from './bounded-control.js';
import { clearButton } from './box-button.js';
import { box } from './box.styles.js';
import { field } from './field.styles.js';
import { announceFill } from './fill-watcher.js';
import { hydrate, typedText } from './hydration.js';
import { submitOnEnter } from './implicit-submission.js';
import { keepLinesApart } from './insert-text.js';
import { autofill, hasOwnLabel, intercept } from './internal.js';
import type { Fault } from './judge.js';
import { localeField } from './locale-field.styles.js';
import { renderLabel } from './own-label.js';
import { reasonFor } from './refusal-message.js';
import { toStrings, type Values } from './values.js';
import { WriteBack } from './write-back.js';

/**
 * The base of text fields that read a number, a date or a time as the locale writes it.
 *
 * @slot start - An icon or text before the value.
 * @slot end - An icon, text or button after the value.
 * @slot clear-icon - The icon of the clear button.
 * @csspart box - The bordered box.
 * @csspart input - The native input.
 * @csspart clear-button - The clear button.
 */
export abstract class LocaleField<Value = string> extends BoundedControl<Value> {
  static override styles: CSSResultGroup = [base, sizes, icons, field, box, localeField];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'inputmode', 'enterkeyhint'];
  }

  /** An example that shows while it is empty. */
  @attribute('') placeholder!: string;

  /** What the browser may fill in. */
  @attribute('') autocomplete!: string;

  /** Adds a button that empties it. */
  @attribute(false) clearable!: boolean;

  readonly #writeBack = new WriteBack();
  /** The user's text, for as long as it stands in place of the formatted value. */
  #typed: string | undefined;
  /** Why that text has no value. */
  #refusal: Refusal | undefined;
  /** The value before the edit that has had no `change` yet. */
  #before: string | undefined;

  constructor() {
    super();
    hydrate(this, typedText);
  }

  /** @internal */
  protected abstract override get notation(): Notation;

  /** @internal What it says of text that it cannot read. It shows the expected form. */
  protected abstract get expectation(): string;

  /** @internal */
  protected get isBad(): boolean {
    return !!this.#refusal;
  }

  /** @internal */
  protected get isTyping(): boolean {
    return this.#typed !== undefined;
  }

  /** @internal */
  protected override get fault(): Fault | undefined {
    if (!this.#refusal) return super.fault;
    const sentences = [reasonFor(this, this.#refusal), this.expectation];
    return { flag: 'badInput', message: sentences.filter(Boolean).join(' ') };
  }

  protected override get control(): HTMLInputElement {
    return super.control as HTMLInputElement;
  }

  /** Selects all of its text. */
  select(): void {
    this.control.select();
  }

  /** @internal */
  override [intercept](event: Event): void {
    const { control } = this;
    if (event.type === 'input' && event.composedPath()[0] === control) this.#read(control.value);
    super[intercept](event);
  }

  /** @internal Acts on a `keydown`, and tells whether it has used the key up. */
  protected abstract handleKey(event: KeyboardEvent): boolean;

  /** @internal Buttons at the end of the box. */
  protected renderButtons?(): TemplateResult;

  /** @internal */
  protected toText(values: string[]): string {
    return values.map((value) => this.notation.format(value)).join(' – ');
  }

  /** @internal */
  protected fromText(text: string): Reading {
    return this.notation.read(text);
  }

  /** @internal A framework writes back what typing has made. That must not replace the text. */
  protected override write(value: Values): void {
    const given = this.sanitize(toStrings(value));
    const isSame = this.isTyping && this.toText(given) === this.toText(this.values);
    // For unreadable text that is an empty value, with which a script also clears the field.
    const isEditing = this.#before !== undefined && value != null;
    const isWriteBack = this.#writeBack.isWriteBack(String(given), isEditing);
    if (!isSame || (this.#refusal && !isWriteBack)) this.#forgetText();
    super.write(value);
  }

  /** @internal Replaces the value on the user's behalf. Follow it with `commit()`. */
  protected enter(values: string[]): void {
    const isNew = this.isBad || this.toText(values) !== this.toText(this.values);
    if (!isNew) return;
    const before = this.#before ?? String(this.values);
    this.#forgetText();
    this.#before = before;
    this.hold(values);
    this.edited();
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  }

  /** @internal The user has finished an edit. */
  protected commit({ keepText = false } = {}): void {
    const before = this.#before;
    this.#before = undefined;
    if (this.isTyping && !this.#refusal && !keepText) {
      this.#typed = undefined;
      this.refresh();
    }
    if (before === undefined || before === String(this.values)) return;
    this.#writeBack.announce();
    this.emitChange();
  }

  /** @internal Text in the old notation could mean something else in the new one. */
  protected override languageChanged(): void {
    if (!this.#refusal) this.#typed = undefined;
    super.languageChanged();
  }

  /** @internal What is not in HTML's format is read as if it were typed. */
  protected override [autofill](given: string | File): void {
    if (typeof given !== 'string') return;
    const values = this.sanitize([given]);
    if (values.length) {
      this.enter(values);
      this.commit();
    } else {
      this.control.value = given;
      announceFill(this.control);
    }
  }

  protected override reset(): void {
    this.#writeBack.replaced();
    this.#forgetText();
    super.reset();
  }

  protected override controlRendered(input: HTMLInputElement): void {
    for (const name of ['inputmode', 'enterkeyhint']) {
      setAttribute(input, name, this[readAttribute](name));
    }
    const text = this.#typed ?? this.toText(this.values);
    if (input.value !== text) input.value = text;
  }

  protected override render(): TemplateResult {
    const canClear = this.clearable && this.isEditable && (this.#typed ?? this.values[0]);
    return html`
      ${renderLabel(this.label, this[hasOwnLabel])}
      <div id="box" part="box">
        <slot name="start"></slot>
        <input
          id="control"
          part="input"
          name=${this.name || nothing}
          placeholder=${this.placeholder || nothing}
          autocomplete=${this.autocomplete || 'off'}
          autocapitalize="off"
          spellcheck="false"
          aria-required=${this.required}
          aria-invalid=${this.showsError}
          ?readonly=${this.readOnly}
          ?disabled=${this.isDisabled}
          @paste=${keepLinesApart}
          @beforeinput=${keepLinesApart}
          @keydown=${this.#onKeyDown}
          @keypress=${this.#onKeyPress}
          @change=${this.#onLeave}
          @blur=${this.#onLeave}
        />
        ${canClear ? clearButton(this, this.#clear) : nothing}
        <slot name="end"></slot>
        ${this.renderButtons?.()}
      </div>
      ${this.renderMessages()}
    `;
  }

  #read(text: string): void {
    const was = String(this.values);
    const reading = clean(text) ? this.fromText(text) : { value: '' };
    const values = hasValue(reading) ? reading.value.split('/').filter(Boolean) : [];
    this.#before ??= was;
    this.#typed = text;
    this.#refusal = hasValue(reading) ? undefined : reading;
    this.#writeBack.announce(String(values) === was ? undefined : String(values));
    this.hold(values);
  }

  #forgetText(): void {
    this.#typed = this.#before = undefined;
    this.#refusal = undefined;
  }

  #clear(): void {
    this.focus();
    this.enter([]);
    this.commit();
  }

  /** The field keeps its focus while the user is in another window, and they may go on typing. */
  #onLeave(): void {
    this.commit({ keepText: this.shadowRoot?.activeElement === this.control });
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (!this.isEditable || isComposing(event) || event.ctrlKey || event.metaKey) return;
    defaultAction(event, () => {
      if (this.handleKey(event)) event.preventDefault();
    });
  }

  #onKeyPress(event: KeyboardEvent): void {
    submitOnEnter(event, this, () => {
      this.commit();
    });
  }
}

import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { setAttribute } from '../../core/set-attribute.js';
import { attribute } from '../../core/attribute.js';
import { CROSS, EYE, EYE_SHUT, icon } from '../../core/icons.js';
import { renderOnSlotChange } from '../../core/slots.js';
import { strings } from '../../core/strings.js';
import { field } from '../../form/field.styles.js';
import { FormControl, type FormValue } from '../../form/form-control.js';
import { submitOnEnter } from '../../form/implicit-submission.js';
import { LiveValue } from '../../form/live-value.js';
import { base } from '../../theme/base.styles.js';
import { icons } from '../../theme/icon.styles.js';
import { sizes } from '../../theme/size.styles.js';
import { styles } from './input.styles.js';

const TYPES = [
  'text',
  'search',
  'email',
  'password',
  'tel',
  'url',
  'number',
  'date',
  'time',
  'datetime-local',
  'month',
  'week',
] as const;
export type InputType = (typeof TYPES)[number];

/** Attributes that the native input gets word for word, and so judges as it always does. */
const PASSED_ON = [
  'name',
  'placeholder',
  'required',
  'readonly',
  'multiple',
  'pattern',
  'minlength',
  'maxlength',
  'min',
  'max',
  'step',
  'autocomplete',
  'autocapitalize',
  'autocorrect',
  'spellcheck',
  'inputmode',
  'enterkeyhint',
  'title',
];

/**
 * A single-line text field with a label, a hint and its validation message.
 *
 * @tag sash-input
 * @slot start - An icon or text before the value.
 * @slot end - An icon, text or button after the value.
 * @slot clear-icon - The icon of the clear button.
 * @slot show-password-icon - The icon of the button that shows a password.
 * @slot hide-password-icon - The icon of the button that hides it again.
 * @csspart box - The bordered box.
 * @csspart input - The native input.
 * @csspart clear-button - The clear button.
 * @csspart reveal-button - The button that shows a password.
 */
export class SashInput extends FormControl {
  static override tagName = 'sash-input';
  static override styles: CSSResultGroup = [base, sizes, icons, field, styles];

  static override get observedAttributes(): string[] {
    return [...new Set([...super.observedAttributes, ...PASSED_ON])];
  }

  /** The kind of text that it takes. */
  @attribute('text', { oneOf: TYPES }) type!: InputType;

  /** The value that it starts with, and goes back to on reset. */
  @attribute('', { name: 'value' }) defaultValue!: string;

  /** An example that shows while it is empty. */
  @attribute('') placeholder!: string;

  /** Whether the value can be read and submitted, but not edited. */
  @attribute(false) readOnly!: boolean;

  /** A regular expression that the whole value must match. */
  @attribute('') pattern!: string;

  /** The fewest characters that the user may enter. */
  @attribute(-1) minLength!: number;

  /** The most characters that the user may enter. */
  @attribute(-1) maxLength!: number;

  /** The lowest number, date or time. */
  @attribute('') min!: string;

  /** The highest number, date or time. */
  @attribute('') max!: string;

  /** The step between valid numbers, dates or times. */
  @attribute('') step!: string;

  /** Whether an `email` field takes a list of addresses. */
  @attribute(false) multiple!: boolean;

  /** What the browser may fill in. */
  @attribute('') autocomplete!: string;

  /** Adds a button that empties it. */
  @attribute(false) clearable!: boolean;

  /** Adds a button that shows the text of a `password` field. */
  @attribute(false) revealable!: boolean;

  readonly #live = new LiveValue<string>();
  /** The value as of the last `change`, or as a script left it. */
  #committed = '';
  /** Whether the user has made an edit since the last `change`. */
  #typed = false;
  #revealed = false;

  /** The text in it now. */
  get value(): string {
    return this.control.value;
  }

  set value(value: string | number | null | undefined) {
    this.#live.set(String(value ?? ''));
    if (this.hasUpdated) this.refresh();
  }

  /** Selects all of its text. */
  select(): void {
    this.control.select();
  }

  protected override get formValue(): FormValue {
    return this.value;
  }

  /** Browsers never write a password into the session history. */
  protected override get formState(): FormValue {
    return this.#live.dirty && this.type !== 'password' && this.autocomplete !== 'off'
      ? this.value
      : null;
  }

  protected override reset(): void {
    this.#live.reset();
    this.#typed = this.#revealed = false;
  }

  protected override restore(state: FormValue): void {
    if (typeof state === 'string') this.value = state;
  }

  protected override controlRendered(input: HTMLInputElement): void {
    for (const name of PASSED_ON) setAttribute(input, name, this.readAttribute(name));
    const value = this.#live.take(this.defaultValue);
    // A framework writes back what was just typed. That must not move the caret or lose the `change`.
    const isEcho = this.#typed && value === input.value && !input.validity.badInput;
    if (value !== undefined && !isEcho) {
      input.value = value;
      // A mask that rewrites the text while the user types does not end their edit.
      this.#typed &&= input.matches(':focus');
      if (!this.#typed) this.#committed = input.value;
    }
    if (this.clearable) input.toggleAttribute('data-empty', !input.value);
  }

  protected override render(): TemplateResult {
    const { type, isDisabled } = this;
    return html`
      <label for="control" part="label" ?hidden=${!this.hasOwnLabel}>
        <slot name="label" @slotchange=${renderOnSlotChange}>${this.label}</slot>
      </label>
      <div part="box">
        <slot name="start"></slot>
        <input
          id="control"
          part="input"
          type=${type === 'password' && this.#revealed && this.revealable ? 'text' : type}
          value=${this.readAttribute('value') ?? nothing}
          aria-invalid=${this.showsError}
          ?disabled=${isDisabled}
          @input=${this.#onInput}
          @change=${this.#onChange}
          @keypress=${this.#onKeyPress}
        />
        ${this.clearable && !isDisabled && !this.readOnly ? this.#renderClear() : nothing}
        ${this.revealable && type === 'password' ? this.#renderReveal() : nothing}
        <slot name="end"></slot>
      </div>
      ${this.renderMessages()}
    `;
  }

  /** It is no tab stop: the keyboard has its own ways to empty a field. */
  #renderClear(): TemplateResult {
    return html`
      <button
        part="clear-button"
        class="icon"
        tabindex="-1"
        aria-label=${strings.clear}
        @mousedown=${keepFocus}
        @click=${this.#clear}
      >
        <slot name="clear-icon">${icon(CROSS)}</slot>
      </button>
    `;
  }

  #renderReveal(): TemplateResult {
    const revealed = this.#revealed;
    return html`
      <button
        part="reveal-button"
        class="icon"
        aria-label=${revealed ? strings.hidePassword : strings.showPassword}
        ?disabled=${this.isDisabled}
        @mousedown=${keepFocus}
        @click=${this.#toggleReveal}
      >
        <slot name="${revealed ? 'hide' : 'show'}-password-icon"
          >${icon(revealed ? EYE_SHUT : EYE)}</slot
        >
      </button>
    `;
  }

  #onInput(): void {
    this.#live.dirty = this.#typed = true;
    this.edited();
  }

  #onKeyPress(event: KeyboardEvent): void {
    submitOnEnter(event, this, this.#commit);
  }

  /** Fires `change` ahead of the native input, whose own then has nothing new to tell. */
  readonly #commit = (): void => {
    if (this.#typed && this.#committed !== this.value) this.#onChange();
  };

  #onChange(): void {
    if (!this.#typed && this.#committed === this.value) return;
    this.#typed = false;
    this.#committed = this.value;
    this.emitChange();
  }

  #clear(): void {
    const { control } = this;
    control.value = '';
    control.focus();
    control.dispatchEvent(
      new InputEvent('input', { bubbles: true, composed: true, inputType: 'deleteContent' }),
    );
    this.#commit();
  }

  #toggleReveal(): void {
    this.#revealed = !this.#revealed;
    this.refresh();
  }
}

function keepFocus(event: Event): void {
  event.preventDefault();
}

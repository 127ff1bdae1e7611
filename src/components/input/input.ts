import { nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { keepFocus } from '../../dom/events.js';
import { elementById, idText } from '../../dom/ids.js';
import { attribute } from '../../element/attribute.js';
import { html } from '../../element/html.js';
import { EYE, icon, SLASH } from '../../element/icons.js';
import { builtIn, writeAttribute } from '../../element/internal.js';
import { clearButton } from '../../form/box-button.js';
import { box } from '../../form/box.styles.js';
import { field } from '../../form/field.styles.js';
import {
  blockImplicitSubmission,
  submitOnEnter,
  TEXT_TYPES,
} from '../../form/implicit-submission.js';
import {
  hasOwnLabel,
  passedOn,
  relayChange,
  relaySelect,
  standIn,
  valueWritten,
} from '../../form/internal.js';
import { renderLabel } from '../../form/labels.js';
import { native, TextField } from '../../form/text-field.js';
import { localize } from '../../i18n/localize.js';
import * as strings from '../../i18n/strings.js';
import { base } from '../../theme/base.styles.js';
import { icons } from '../../theme/icon.styles.js';
import { sizes } from '../../theme/size.styles.js';
import { mirrorDatalist } from './datalist.js';
import { styles } from './input.styles.js';

export type InputType = (typeof TEXT_TYPES)[number];

/**
 * A single-line text field with a label, a hint and its validation message.
 *
 * @tag sash-input
 * @slot start - An icon or text before the value.
 * @slot end - An icon, text or button after the value.
 * @slot clear-icon - The icon of the clear button.
 * @slot show-password-icon - The icon of the button that shows a password.
 * @slot hide-password-icon - The icon of the button that hides it again.
 * @csspart input - The native input.
 * @csspart clear-button - The clear button.
 * @csspart reveal-button - The button that shows a password.
 * @key Enter - Submits its form.
 * @key Any other - Edits the text, as in a native input.
 */
export class SashInput extends TextField {
  static override tagName = 'sash-input';
  /** @internal */
  static override [builtIn] = true;
  static override styles: CSSResultGroup = [base, sizes, icons, field, box, styles];
  /** @internal */
  static override [passedOn] = [
    ...super[passedOn],
    'multiple',
    'pattern',
    'min',
    'max',
    'step',
    'value',
  ];

  /** The kind of text that it takes. */
  @attribute('text', { oneOf: TEXT_TYPES }) type!: InputType;

  /** The value that it starts with, and goes back to on reset. */
  @attribute('', { name: 'value' }) defaultValue!: string;

  /** A regular expression that the whole value must match. */
  @attribute('') pattern!: string;

  /** The lowest number, date or time. */
  @attribute('') min!: string;

  /** The highest number, date or time. */
  @attribute('') max!: string;

  /** The step between valid numbers, dates or times. */
  @attribute('') step!: string;

  /** Whether an `email` field takes a list of addresses. */
  @attribute(false) multiple!: boolean;

  /** Adds a button that empties it. */
  @attribute(false) clearable!: boolean;

  /** Adds a button that shows the text of a `password` field. */
  @attribute(false) revealable!: boolean;

  #revealed?: boolean;
  #stopSuggesting: (() => void) | undefined;

  /** The value of a number, date or time field, as a number. */
  @native('edits') valueAsNumber!: number;

  /** The value of a date or time field, as a `Date`. */
  @native('edits') valueAsDate!: Date | null;

  /**
   * The `<datalist>` with its suggestions. The attribute takes the id.
   * @attr list
   */
  get list(): HTMLDataListElement | null {
    const list = elementById(this, 'list');
    return list?.localName === 'datalist' ? (list as HTMLDataListElement) : null;
  }

  // React sets a property in place of an attribute wherever one exists.
  set list(list: HTMLDataListElement | string | null | undefined) {
    this[writeAttribute]('list', idText(list));
  }

  /** Browsers never write a password into the session history. */
  protected override get restorable(): boolean {
    return super.restorable && this.type !== 'password';
  }

  /** Raises a number, date or time by this many steps. */
  stepUp(steps?: number): void {
    this.control.stepUp(steps);
    this[valueWritten]();
  }

  /** Lowers it by this many steps. */
  stepDown(steps?: number): void {
    this.control.stepDown(steps);
    this[valueWritten]();
  }

  /** Shows the browser's picker for its type, or its suggestions. */
  showPicker(): void {
    this.#suggest();
    this.control.showPicker();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopSuggesting?.();
  }

  /** @internal */
  override [standIn](): void {
    blockImplicitSubmission(this);
  }

  protected override reset(): void {
    super.reset();
    this.#revealed = false;
  }

  protected override controlRendered(input: HTMLInputElement): void {
    super.controlRendered(input);
    if (this.clearable) input.toggleAttribute('data-empty', !input.value);
  }

  protected override render(): TemplateResult {
    const { type, isDisabled } = this;
    return html`
      ${renderLabel(this.label, this[hasOwnLabel])}
      <div id="box" part="box">
        <slot name="start"></slot>
        <input
          id="control"
          part="input"
          type=${type === 'password' && this.#revealed && this.revealable ? 'text' : type}
          aria-invalid=${this.showsError}
          ?disabled=${isDisabled}
          @change=${this[relayChange]}
          @select=${this[relaySelect]}
          @focus=${this.#suggest}
          @keypress=${this.#onKeyPress}
          @keyup=${this.#onKeyUp}
        />
        ${this.clearable && !isDisabled && !this.readOnly ? clearButton(this, this.#clear) : nothing}
        ${this.revealable && type === 'password' ? this.#renderReveal() : nothing}
        <slot name="end"></slot>
      </div>
      ${this.renderMessages()}
    `;
  }

  #renderReveal(): TemplateResult {
    const revealed = this.#revealed;
    return html`
      <button
        part="reveal-button"
        class="icon"
        aria-label=${localize(this, revealed ? strings.hidePassword : strings.showPassword)}
        ?disabled=${this.isDisabled}
        @mousedown=${keepFocus}
        @click=${this.#toggleReveal}
      >
        <slot name="${revealed ? 'hide' : 'show'}-password-icon"
          >${icon(revealed ? EYE + SLASH : EYE)}</slot
        >
      </button>
    `;
  }

  #suggest(): void {
    const { list } = this;
    this.#stopSuggesting?.();
    this.#stopSuggesting = list ? mirrorDatalist(this.control, list) : undefined;
  }

  #onKeyPress(event: KeyboardEvent): void {
    submitOnEnter(event, this, () => {
      this.commit();
    });
  }

  /**
   * A half-typed date is bad input, but fires no `input`. So it looks again after each key, except
   * those that a password manager makes up before it tells of its text.
   */
  #onKeyUp(event: Event): void {
    if (event.isTrusted) this.refresh();
  }

  #clear(): void {
    const { control } = this;
    control.value = '';
    control.focus();
    control.dispatchEvent(
      new InputEvent('input', { bubbles: true, composed: true, inputType: 'deleteContent' }),
    );
    this.commit();
  }

  #toggleReveal(): void {
    this.#revealed = !this.#revealed;
    this.refresh();
  }
}

import { nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { setAttribute } from '../dom/attributes.js';
import { defaultAction, isComposing } from '../dom/events.js';
import { attribute } from '../element/attribute.js';
import { html } from '../element/html.js';
import { readAttribute } from '../element/internal.js';
import type { Notation } from '../i18n/notation/notation.js';
import { base } from '../theme/base.styles.js';
import { icons } from '../theme/icon.styles.js';
import { sizes } from '../theme/size.styles.js';
import { clearButton } from './box-button.js';
import { box } from './box.styles.js';
import { field } from './field.styles.js';
import { announceFill } from './fill-watcher.js';
import { FormControl, type FormValue } from './form-control.js';
import { hydrate, typedText } from './hydration.js';
import { blockImplicitSubmission, submitOnEnter } from './implicit-submission.js';
import { keepLinesApart } from './insert-text.js';
import {
  autofill,
  defaultStep,
  expectation,
  faultOf,
  handleKey,
  hasOwnLabel,
  intercept,
  isRange,
  notation,
  renderButtons,
  standIn,
  typedValue,
} from './internal.js';
import type { Fault, Judge } from './judge.js';
import { renderLabel } from './labels.js';
import { localeField } from './locale-field.styles.js';
import type { BoundedType } from './native-rules.js';
import { TypedValue } from './typed-value.js';
import type { Values } from './values.js';

/** What a key asks of a field whose value has steps. */
export interface KeyStep {
  direction: 1 | -1;
  /** By Page Up or Page Down. */
  isLarge: boolean;
}

export function stepOfKey({ key, altKey }: KeyboardEvent): KeyStep | undefined {
  if (altKey || !/^(Arrow|Page)(Up|Down)$/.test(key)) return undefined;
  return { direction: key.endsWith('Up') ? 1 : -1, isLarge: key.startsWith('Page') };
}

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
export abstract class LocaleField<Value = string> extends FormControl<Value> {
  static override styles: CSSResultGroup = [base, sizes, icons, field, box, localeField];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'lang', 'inputmode', 'enterkeyhint'];
  }

  /** The value that it starts with, and goes back to on reset. */
  @attribute('', { name: 'value' }) defaultValue!: string;

  /** The lowest value, in HTML's format. */
  @attribute('') min!: string;

  /** The highest value, in HTML's format. */
  @attribute('') max!: string;

  /** The step between valid values, or `any`. It is in days for a date, and in seconds for a time. */
  @attribute('') step!: string;

  /** Whether the value can be read and submitted, but not edited. */
  @attribute(false) readOnly!: boolean;

  /** An example that shows while it is empty. */
  @attribute('') placeholder!: string;

  /** What the browser may fill in. */
  @attribute('') autocomplete!: string;

  /** Adds a button that empties it. */
  @attribute(false) clearable!: boolean;

  /** @internal */
  protected readonly [typedValue]: TypedValue = new TypedValue(this, {
    isRange: () => this[isRange],
    isDisabled: () => this.isDisabled,
    format: (value) => this[notation].format(value),
    read: (text) => this[notation].read(text),
    expectation: () => this[expectation],
    defaultStep: () => this[defaultStep]?.() ?? '',
    faultOf: (values) => this[faultOf]?.(values),
    onChange: () => {
      this.changed();
    },
    onInput: () => {
      this.edited();
      this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    },
    onCommit: () => {
      this.emitChange();
    },
  });

  constructor() {
    super();
    hydrate(this, typedText);
  }

  /** The type of the native input that it stands for. */
  abstract get type(): BoundedType;

  /** The value as a native input gives it as a number, or `NaN`. Of a range, the first. */
  get valueAsNumber(): number {
    return this[typedValue].asNumber;
  }

  set valueAsNumber(value: number) {
    this[typedValue].asNumber = value;
  }

  /** @internal Reads and writes its text. */
  protected abstract get [notation](): Notation;

  /** @internal What it says of text that it cannot read. It shows the expected form. */
  protected abstract get [expectation](): string;

  /** @internal Whether it holds a first and a last value. */
  protected get [isRange](): boolean {
    return false;
  }

  protected override get control(): HTMLInputElement {
    return super.control as HTMLInputElement;
  }

  protected override get judge(): Judge {
    return this[typedValue].judge;
  }

  protected override get formValue(): FormValue {
    return this[typedValue].formValue;
  }

  protected override get restorable(): boolean {
    return this[typedValue].isDirty;
  }

  /** Selects all of its text. */
  select(): void {
    this.control.select();
  }

  /** Raises the value by this many steps. */
  stepUp(steps?: number): void {
    this[typedValue].step('stepUp', steps);
  }

  /** Lowers it by this many steps. */
  stepDown(steps?: number): void {
    this[typedValue].step('stepDown', steps);
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    this[typedValue].checkLanguage();
    super.attributeChangedCallback(name, old, text);
  }

  /** @internal */
  override [standIn](): void {
    blockImplicitSubmission(this);
  }

  /** @internal */
  override [intercept](event: Event): void {
    const { control } = this;
    if (event.type === 'input' && event.composedPath()[0] === control) {
      this[typedValue].read(control.value);
    }
    super[intercept](event);
  }

  /** @internal Acts on a `keydown`, and tells whether it has used the key up. */
  protected abstract [handleKey](event: KeyboardEvent): boolean;

  /** @internal The step while it has no `step`, if that is not HTML's. */
  protected [defaultStep]?(): string;

  /** @internal What is wrong with values that are within its limits. */
  protected [faultOf]?(values: string[]): Fault | undefined;

  /** @internal Buttons at the end of the box. */
  protected [renderButtons]?(): TemplateResult;

  /** @internal What is not in HTML's format is read as if it were typed. */
  protected override [autofill](given: string | File): void {
    if (typeof given !== 'string') return;
    const values = this[typedValue].sanitize([given]);
    if (values.length) {
      this[typedValue].enter(values);
      this[typedValue].commit();
    } else {
      this.control.value = given;
      announceFill(this.control);
    }
  }

  protected override reset(): void {
    this[typedValue].reset();
  }

  protected override restore(value: Value): void {
    this[typedValue].write(value as Values);
  }

  protected override controlRendered(input: HTMLInputElement): void {
    for (const name of ['inputmode', 'enterkeyhint']) {
      setAttribute(input, name, this[readAttribute](name));
    }
    const { text } = this[typedValue];
    if (input.value !== text) input.value = text;
  }

  protected override render(): TemplateResult {
    const canClear = this.clearable && this[typedValue].isEditable && !this[typedValue].isEmpty;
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
        ${this[renderButtons]?.()}
      </div>
      ${this.renderMessages()}
    `;
  }

  #clear(): void {
    this.focus();
    this[typedValue].enter([]);
    this[typedValue].commit();
  }

  /** The field keeps its focus while the user is in another window, and they may go on typing. */
  #onLeave(): void {
    this[typedValue].commit({ keepText: this.shadowRoot?.activeElement === this.control });
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (!this[typedValue].isEditable || isComposing(event) || event.ctrlKey || event.metaKey)
      return;
    defaultAction(event, () => {
      if (this[handleKey](event)) event.preventDefault();
    });
  }

  #onKeyPress(event: KeyboardEvent): void {
    submitOnEnter(event, this, () => {
      this[typedValue].commit();
    });
  }
}

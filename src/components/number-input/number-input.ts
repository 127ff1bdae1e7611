import { nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { setAttribute } from '../../dom/attributes.js';
import { keepFocus } from '../../dom/events.js';
import { attribute } from '../../element/attribute.js';
import { html } from '../../element/html.js';
import { DASH, icon, PLUS } from '../../element/icons.js';
import { builtIn, readAttribute } from '../../element/internal.js';
import { insertText } from '../../form/insert-text.js';
import {
  defaultStep,
  expectation,
  handleKey,
  intercept,
  notation,
  renderButtons,
  typedValue,
} from '../../form/internal.js';
import { LocaleField, stepOfKey } from '../../form/locale-field.js';
import { localize } from '../../i18n/localize.js';
import type { Notation, Reading } from '../../i18n/notation/notation.js';
import {
  NUMBER_FORMATS,
  numberWriter,
  type NumberFormat,
  type NumberStyle,
} from '../../i18n/notation/number-format.js';
import { numberNotation } from '../../i18n/notation/number-notation.js';
import * as strings from '../../i18n/strings.js';
import { Hold } from './hold.js';
import { nextNumber } from './next-number.js';
import { styles } from './number-input.styles.js';

/**
 * A field for a number, an amount of money, a percentage or a measure, as the locale writes it.
 *
 * @tag sash-number-input
 * @slot decrease-icon - The minus.
 * @slot increase-icon - The plus.
 * @csspart decrease-button - The button that steps down.
 * @csspart increase-button - The button that steps up.
 * @key Up, Down - Takes one step.
 * @key Page Up, Page Down - Takes ten steps.
 * @key Home, End - Moves the caret.
 * @key Enter - Submits its form.
 */
export class SashNumberInput extends LocaleField {
  static override tagName = 'sash-number-input';
  /** @internal */
  static override [builtIn] = true;
  static override styles: CSSResultGroup = [LocaleField.styles, styles];

  /** How it is written. `currency` or `unit` alone implies its format. As `percent`, 0.25 is 25%. */
  @attribute('decimal', { oneOf: NUMBER_FORMATS }) format!: NumberFormat;

  /** An ISO 4217 code, such as `EUR`. */
  @attribute('') currency!: string;

  /** A unit of `Intl`, such as `kilogram`, or else any text to put after the number. */
  @attribute('') unit!: string;

  /** The fewest decimals that it shows. Without `step`, the last of them is the step. */
  @attribute(-1) fractionDigits!: number;

  /** Leaves out the group separators, as for a year. */
  @attribute(false) noGrouping!: boolean;

  /** Leaves out the two buttons. */
  @attribute(false) noSteppers!: boolean;

  readonly #hold = new Hold();
  /** Whether each group separator in the text is one that the field has put there. */
  #ownsGroups = false;

  /** Always `number`, for code that tells controls apart by their type. */
  override get type(): 'number' {
    return 'number';
  }

  /** The number in HTML's format, such as `1234.5`. It is `''` for text that cannot be read. */
  get value(): string {
    return this[typedValue].first;
  }

  set value(value: string | number | null | undefined) {
    this[typedValue].write(value);
  }

  protected override get currentValue(): string {
    return this.value;
  }

  /** @internal */
  protected override get [notation](): Notation {
    const { lang } = this[typedValue];
    return { ...numberNotation(lang, this.#style), read: (text) => this.#read(text) };
  }

  /** @internal */
  protected override get [expectation](): string {
    const fraction = this.#style.format === 'percent' ? '0.125' : '12345.6';
    const isWhole = Number.isInteger(Number(this[typedValue].rules.step || 1));
    return localize(this, strings.enterNumber)(this[notation].format(isWhole ? '12345' : fraction));
  }

  get #style(): NumberStyle {
    const { currency, unit, fractionDigits } = this;
    const implied = currency ? 'currency' : unit ? 'unit' : 'decimal';
    const format = this[readAttribute]('format') === null ? implied : this.format;
    const of = format === 'currency' ? currency : format === 'unit' ? unit : '';
    const isBare = !of && format !== 'percent';
    return { format: isBare ? 'decimal' : format, of, fractionDigits, grouping: !this.noGrouping };
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#hold.stop();
  }

  /** @internal */
  override [intercept](event: Event): void {
    if (event instanceof InputEvent) {
      const { group } = numberWriter(this[typedValue].lang, this.#style);
      const { inputType, data } = event;
      const addsNone = inputType.startsWith('delete') || data?.includes(group) === false;
      this.#ownsGroups = addsNone && (this.#ownsGroups || !this[typedValue].isTyping);
    } else if (event.type === 'input') this.#ownsGroups = false;
    super[intercept](event);
  }

  /** @internal The last decimal that it shows. */
  protected override [defaultStep](): string {
    const style = this.#style;
    const isPercent = style.format === 'percent';
    const { decimals } = numberWriter(this[typedValue].lang, style);
    if (decimals) return `1e-${decimals + (isPercent ? 2 : 0)}`;
    return isPercent ? 'any' : '';
  }

  /** @internal */
  protected override [handleKey](event: KeyboardEvent): boolean {
    const { key, code, altKey } = event;
    // With Num Lock off, that key is Delete.
    if (code === 'NumpadDecimal' && /^[.,]$/.test(key) && !altKey)
      return this.#typeDecimalMark(key);
    const step = stepOfKey(event);
    if (!step) return false;
    this.#move(step.direction * (step.isLarge ? 10 : 1));
    this[typedValue].commit();
    return true;
  }

  protected override controlRendered(input: HTMLInputElement): void {
    super.controlRendered(input);
    const { min = '', max = '' } = this[typedValue].rules;
    const { value } = this;
    input.role = 'spinbutton';
    setAttribute(input, 'aria-valuemin', min || null);
    setAttribute(input, 'aria-valuemax', max || null);
    setAttribute(input, 'aria-valuenow', value || null);
    setAttribute(input, 'aria-valuetext', input.value || null);
    // The keypad of an iPhone has no minus.
    if (min && Number(min) >= 0) input.inputMode ||= 'decimal';
  }

  /** @internal They are no tab stops: the arrow keys do the same. */
  protected override [renderButtons](): TemplateResult {
    const buttons = (): TemplateResult => html`
      <div id="steppers" @mousedown=${keepFocus}>
        ${this.#renderStepper('decrease', -1, DASH)}${this.#renderStepper('increase', 1, PLUS)}
      </div>
    `;
    return html`${this.noSteppers || this.readOnly ? nothing : buttons()}`;
  }

  /** A digit more or less in "1,234" leaves the comma out of place, by no fault of the user. */
  #read(text: string): Reading {
    const { lang, rules } = this[typedValue];
    const { group } = numberWriter(lang, this.#style);
    const ownGroups = new RegExp(`[${group}](?=\\p{Nd})|(?<=\\p{Nd})[${group}]`, 'gu');
    const ungrouped = this.#ownsGroups ? text.replace(ownGroups, '') : text;
    return numberNotation(lang, this.#style, rules.step).read(ungrouped);
  }

  #renderStepper(name: 'decrease' | 'increase', steps: number, path: string): TemplateResult {
    const onPress = (event: PointerEvent): void => {
      // On a phone, focus would bring up the keyboard.
      if (event.pointerType !== 'touch') this.focus();
      this.#hold.start(
        event,
        () => this.#move(steps),
        () => {
          this[typedValue].commit();
        },
      );
    };
    const onClick = ({ detail }: MouseEvent): void => {
      if (detail && this.#hold.hasActed) return;
      this.#move(steps);
      this[typedValue].commit();
    };
    return html`
      <button
        part="${name}-button"
        class="icon"
        tabindex="-1"
        aria-label=${localize(this, name === 'increase' ? strings.increase : strings.decrease)}
        ?disabled=${this.#next(steps) === this.value}
        @pointerdown=${onPress}
        @click=${onClick}
      >
        <slot name="${name}-icon">${icon(path)}</slot>
      </button>
    `;
  }

  /** The keypad has the mark of the keyboard's layout, which may group thousands in the locale. */
  #typeDecimalMark(key: string): boolean {
    const { decimal } = numberWriter(this[typedValue].lang, this.#style);
    if (key === decimal) return false;
    insertText(this.control, decimal);
    return true;
  }

  /** Text that cannot be read is not stepped over, which would lose it. */
  #next(steps: number): string {
    if (this[typedValue].isUnreadable || !this[typedValue].isEditable) return this.value;
    return nextNumber(
      this[typedValue].rules,
      this.value,
      steps,
      this.#style.format === 'percent' ? '0.01' : '1',
    );
  }

  /** Tells whether another move would lead anywhere. */
  #move(steps: number): boolean {
    const next = this.#next(steps);
    if (next !== this.value) this[typedValue].enter([next]);
    return this.#next(steps) !== this.value;
  }
}

import { nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { forwardAria } from '../../dom/aria.js';
import { attribute } from '../../element/attribute.js';
import { html } from '../../element/html.js';
import { builtIn } from '../../element/internal.js';
import { BoundedValue } from '../../form/bounded-value.js';
import { field } from '../../form/field.styles.js';
import { FormControl, type FormValue } from '../../form/form-control.js';
import { blockImplicitSubmission } from '../../form/implicit-submission.js';
import {
  autofill,
  commitEdit,
  describeControl,
  describingParts,
  hasOwnLabel,
  intercept,
  renderNow,
  restoreAsEdit,
  standIn,
} from '../../form/internal.js';
import type { Judge } from '../../form/judge.js';
import { keepFromLabel, renderLabel } from '../../form/labels.js';
import type { Values } from '../../form/values.js';
import { formatDate } from '../../i18n/notation/date-format.js';
import { DateRefusals, type DisabledDates } from '../../month-grid/date-refusals.js';
import { hideMonthChoice } from '../../month-grid/month-header.js';
import { MonthView } from '../../month-grid/month-view.js';
import { monthView } from '../../month-grid/month-view.styles.js';
import { WEEKDAYS, type Weekday } from '../../month-grid/week.js';
import { base } from '../../theme/base.styles.js';
import { icons } from '../../theme/icon.styles.js';
import { sizes } from '../../theme/size.styles.js';
import { styles } from './calendar.styles.js';

/**
 * A month of days, always on show, to choose a date or a range from.
 *
 * @tag sash-calendar
 * @slot previous-icon - The icon of the button for the month before.
 * @slot next-icon - The icon of the button for the month after.
 * @csspart calendar - The box around the header and the grid.
 * @csspart header - The row of buttons, month and year.
 * @csspart previous-button - The button for the month before.
 * @csspart next-button - The button for the month after.
 * @csspart month-select - The choice of month.
 * @csspart year-select - The choice of year.
 * @csspart grid - The table of days.
 * @csspart weekday - Each column heading.
 * @csspart day - Each day. It may also be `today`, `selected`, `disabled`, `outside`, `in-range`, `range-start` and `range-end`.
 * @key Arrows - Moves by a day or a week.
 * @key Home, End - Moves to the start or the end of the week.
 * @key Page Up, Page Down - Moves by a month, or with Shift by a year.
 * @key Enter, Space - Chooses the day, or one end of a range.
 * @key Escape - Gives up half a range.
 */
export class SashCalendar extends FormControl<string | string[]> {
  static override tagName = 'sash-calendar';
  /** @internal */
  static override [builtIn] = true;
  static override styles: CSSResultGroup = [base, sizes, icons, field, monthView, styles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'lang', 'disableddates'];
  }

  /** The value that it starts with, and goes back to on reset. */
  @attribute('', { name: 'value' }) defaultValue!: string;

  /** The lowest value, in HTML's format. */
  @attribute('') min!: string;

  /** The highest value, in HTML's format. */
  @attribute('') max!: string;

  /** The step between valid values, or `any`. It is in days. */
  @attribute('') step!: string;

  /** Whether the value can be read and submitted, but not edited. */
  @attribute(false) readOnly!: boolean;

  /** Takes a first and a last date. `value` is then an array, and both are submitted under `name`. */
  @attribute(false) range!: boolean;

  /** The first day of the week, in place of the locale's. */
  @attribute('', { oneOf: WEEKDAYS }) weekStart!: Weekday | '';

  readonly #refusals = new DateRefusals(this);
  readonly #value: BoundedValue = new BoundedValue(this, {
    isRange: () => this.range,
    isDisabled: () => this.isDisabled,
    format: (date) => this.#format(date),
    faultOf: (dates) => this.#refusals.faultOf(dates, (date) => this.#format(date)),
    onChange: () => {
      this.changed();
    },
  });

  readonly #view = new MonthView({
    element: this,
    refusals: this.#refusals,
    root: () => this.renderRoot,
    pick: (values) => {
      if (String(values) === String(this.#value.values)) return;
      this.#value.hold(values);
      this[commitEdit]();
    },
    refresh: () => {
      this.refresh();
    },
  });

  /** Always `date`, for code that tells controls apart by their type. */
  get type(): 'date' {
    return 'date';
  }

  /** The date in HTML's format, such as `2026-03-04`. With `range` it is an array of two or none. */
  get value(): string | string[] {
    return this.range ? this.#value.values : this.#value.first;
  }

  set value(value: Values) {
    this.#value.write(value);
  }

  /** The value as a native input gives it as a number, or `NaN`. Of a range, the first. */
  get valueAsNumber(): number {
    return this.#value.asNumber;
  }

  set valueAsNumber(value: number) {
    this.#value.asNumber = value;
  }

  /** Midnight of the date in UTC, as a native input gives it. Of a range, the first. */
  get valueAsDate(): Date | null {
    return this.#value.asDate;
  }

  set valueAsDate(date: Date | null) {
    this.#value.asDate = date;
  }

  /**
   * Dates that cannot be chosen: an array, or `(date) => boolean`. The attribute lists them.
   * @attr disableddates
   */
  get disabledDates(): DisabledDates {
    return this.#refusals.dates;
  }

  set disabledDates(dates: DisabledDates | string | null | undefined) {
    this.#refusals.dates = dates;
    this.changed();
  }

  protected override get currentValue(): string | string[] {
    return this.value;
  }

  protected override get judge(): Judge {
    return this.#value.judge;
  }

  protected override get formValue(): FormValue {
    return this.#value.formValue;
  }

  protected override get restorable(): boolean {
    return this.#value.isDirty;
  }

  /** Focuses the selected day, or the one that the user last moved to. */
  override focus(options?: FocusOptions): void {
    this[renderNow]();
    this.#view.focus(options);
  }

  /** Fires a click, which chooses nothing. */
  override click(): void {
    if (!this.isDisabled) HTMLElement.prototype.click.call(this);
  }

  /** Raises the value by this many steps. */
  stepUp(steps?: number): void {
    this.#value.step('stepUp', steps);
  }

  /** Lowers it by this many steps. */
  stepDown(steps?: number): void {
    this.#value.step('stepDown', steps);
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    this.#value.checkLanguage();
    super.attributeChangedCallback(name, old, text);
  }

  /** @internal */
  override [standIn](): void {
    blockImplicitSubmission(this);
  }

  /** @internal */
  override [intercept](event: Event): void {
    if (!hideMonthChoice(event)) super[intercept](event);
    if (event.type !== 'click') return;
    const path = event.composedPath();
    // A label, its own or one outside, has sent focus to the first button.
    const isByLabel = path[0] === this || path.includes(this.shadowPart('label'));
    if (isByLabel && this.matches(':focus-within')) this.focus();
    if (path.includes(this.control)) keepFromLabel(event);
  }

  /** @internal */
  protected override [autofill](given: string | File): void {
    if (typeof given === 'string' && (!given || this.#value.sanitize([given]).length))
      this[restoreAsEdit](given);
  }

  protected override reset(): void {
    this.#value.reset();
    this.#view.restart();
  }

  protected override restore(value: string | string[]): void {
    this.#value.write(value);
  }

  /** @internal */
  protected override [describeControl](control: HTMLElement, labels: Element[]): void {
    if (this[hasOwnLabel])
      forwardAria(this, control, [this.shadowPart('label')], this[describingParts]);
    else super[describeControl](control, labels);
  }

  protected override render(): TemplateResult {
    const { values, rules, lang } = this.#value;
    const { weekStart, range, readOnly, isDisabled: disabled } = this;
    return html`
      ${renderLabel(this.label, this[hasOwnLabel])}
      <div
        id="control"
        part="calendar"
        role="group"
        aria-disabled=${disabled || nothing}
        class=${this.showsError ? 'invalid' : nothing}
      >
        ${this.#view.render({ values, rules, lang, weekStart, range, readOnly, disabled })}
      </div>
      ${this.renderMessages()}
    `;
  }

  #format(date: string): string {
    return formatDate(date, this.#value.lang);
  }
}

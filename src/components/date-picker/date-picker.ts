import { nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { setAttribute } from '../../dom/attributes.js';
import { keepFocus } from '../../dom/events.js';
import { attribute } from '../../element/attribute.js';
import { html } from '../../element/html.js';
import { CALENDAR, icon } from '../../element/icons.js';
import { builtIn } from '../../element/internal.js';
import {
  expectation,
  faultOf,
  handleKey,
  intercept,
  isRange,
  notation,
  renderButtons,
  typedValue,
} from '../../form/internal.js';
import type { Fault } from '../../form/judge.js';
import { keepFromLabel } from '../../form/labels.js';
import { LocaleField } from '../../form/locale-field.js';
import type { Values } from '../../form/values.js';
import { partsOf, today } from '../../i18n/day.js';
import { localize } from '../../i18n/localize.js';
import { dateNotation } from '../../i18n/notation/date-notation.js';
import type { Notation } from '../../i18n/notation/notation.js';
import { rangeNotation } from '../../i18n/notation/range-notation.js';
import * as strings from '../../i18n/strings.js';
import { DateRefusals, type DisabledDates } from '../../month-grid/date-refusals.js';
import { hideMonthChoice } from '../../month-grid/month-header.js';
import { MonthView } from '../../month-grid/month-view.js';
import { monthView } from '../../month-grid/month-view.styles.js';
import { WEEKDAYS, type Weekday } from '../../month-grid/week.js';
import { anchored } from '../../overlay/anchored-overlay.styles.js';
import { card } from '../../overlay/card.styles.js';
import { Dropdown } from '../../overlay/dropdown.js';
import { trapFocus, wrapFromContainer } from '../../overlay/focus-trap.js';
import { overlay } from '../../overlay/overlay.styles.js';
import { styles } from './date-picker.styles.js';
import { watchFinger } from './finger.js';

/** On a low screen the calendar covers its field, rather than show a week at a time. */
const MIN_HEIGHT = 240;

/**
 * A field for a date or a range of dates, typed as the locale writes it or chosen from a calendar.
 *
 * @tag sash-date-picker
 * @slot expand-icon - The icon of the button that opens the calendar.
 * @slot previous-icon - The icon of the button for the month before.
 * @slot next-icon - The icon of the button for the month after.
 * @fires {ToggleEvent} beforetoggle - The calendar is about to open or close. Opening can be cancelled.
 * @fires {ToggleEvent} toggle - The calendar has opened or closed.
 * @csspart expand-button - The button that opens the calendar.
 * @csspart calendar - The popover. The parts in it are those of `sash-calendar`.
 * @key Down - Opens the calendar, which has the keys of `sash-calendar`.
 * @key Escape - Closes the calendar.
 * @key Enter - Submits its form.
 */
export class SashDatePicker extends LocaleField<string | string[]> {
  static override tagName = 'sash-date-picker';
  /** @internal */
  static override [builtIn] = true;
  static override styles: CSSResultGroup = [
    overlay,
    anchored,
    card,
    LocaleField.styles,
    monthView,
    styles,
  ];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'disableddates'];
  }

  /** Whether the calendar is open. */
  @attribute(false) open!: boolean;

  /** Takes a first and a last date. `value` is then an array, and both are submitted under `name`. */
  @attribute(false) range!: boolean;

  /** The first day of the week, in place of the locale's. */
  @attribute('', { oneOf: WEEKDAYS }) weekStart!: Weekday | '';

  readonly #isByFinger = watchFinger(this);
  readonly #refusals = new DateRefusals(this);
  readonly #view = new MonthView({
    element: this,
    refusals: this.#refusals,
    root: () => this.renderRoot,
    pick: (values) => {
      this.#focusButtonForFinger();
      this.close();
      this[typedValue].enter(values);
      this[typedValue].commit();
    },
    refresh: () => {
      this.refresh();
    },
  });

  readonly #dropdown = new Dropdown(
    this,
    () => {
      this.#view.restart();
      this.#calendar = this.#renderCalendar();
      this.refresh();
      return {
        surface: this.shadowPart('surface'),
        anchor: this.shadowPart('box'),
        minHeight: MIN_HEIGHT,
      };
    },
    () => {
      if (this.shadowRoot?.activeElement) this.#view.focus({ preventScroll: true });
    },
  );

  /** The calendar as it was last open. Until then there is none, and typing renders none. */
  #calendar: TemplateResult | undefined;

  constructor() {
    super();
    this.addEventListener('focusout', ({ relatedTarget }) => {
      if (this.open && relatedTarget && !this.contains(relatedTarget as Node)) this.close();
    });
  }

  /** Always `date`, for code that tells controls apart by their type. */
  override get type(): 'date' {
    return 'date';
  }

  /** The date in HTML's format, such as `2026-03-04`. With `range` it is an array of two or none. */
  get value(): string | string[] {
    return this.range ? this[typedValue].values : this[typedValue].first;
  }

  set value(value: Values) {
    this[typedValue].write(value);
  }

  /** Midnight of the date in UTC, as a native input gives it. Of a range, the first. */
  get valueAsDate(): Date | null {
    return this[typedValue].asDate;
  }

  set valueAsDate(date: Date | null) {
    this[typedValue].asDate = date;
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

  /** @internal */
  protected override get [isRange](): boolean {
    return this.range;
  }

  /** @internal */
  protected override get [notation](): Notation {
    const { lang, rules } = this[typedValue];
    const dates = dateNotation(lang, rules);
    return this.range ? { ...dates, read: (text) => rangeNotation(lang, rules).read(text) } : dates;
  }

  /** @internal A day past the twelfth shows which number is the month. */
  protected override get [expectation](): string {
    const dates = ['12-24', '12-31'].map((date) => `${partsOf(today()).year}-${date}`);
    return this.range
      ? localize(this, strings.enterDates)(this[typedValue].toText(dates))
      : localize(this, strings.enterDate)(this[typedValue].toText(dates.slice(1)));
  }

  get #purpose(): string {
    return localize(this, this.range ? strings.chooseDates : strings.chooseDate);
  }

  /** Opens the calendar, and moves focus into it. */
  show(): void {
    if (!this.#focusButtonForFinger()) this.focus();
    if (this.open) this.#view.focus();
    else this.open = true;
  }

  /** The same as `show()`, under the name that a native input has for it. */
  showPicker(): void {
    if (!this[typedValue].isEditable) {
      throw new DOMException(`<${this.localName}> is disabled or read-only`, 'InvalidStateError');
    }
    this.show();
  }

  /** Closes the calendar. */
  close(): void {
    this.open = false;
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (name === 'open') this.#dropdown.follow();
  }

  /** @internal */
  override formDisabledCallback(): void {
    super.formDisabledCallback();
    if (this.isDisabled && this.#dropdown.shown) this.close();
  }

  /** @internal */
  override [intercept](event: Event): void {
    if (!hideMonthChoice(event)) super[intercept](event);
  }

  /** @internal */
  protected override [faultOf](values: string[]): Fault | undefined {
    return this.#refusals.faultOf(values, (date) => this[notation].format(date));
  }

  /** @internal */
  protected override [handleKey]({ key }: KeyboardEvent): boolean {
    if (key === 'ArrowDown') this.show();
    return key === 'ArrowDown';
  }

  protected override controlRendered(input: HTMLInputElement): void {
    super.controlRendered(input);
    input.role = 'combobox';
    input.ariaHasPopup = 'dialog';
    input.ariaExpanded = String(this.open && !!this.#calendar);
    setAttribute(input, 'aria-controls', this.#calendar ? 'dialog' : null);
  }

  protected override render(): TemplateResult {
    if (this.open && this.#calendar) this.#calendar = this.#renderCalendar();
    return html`${super.render()}${this.#calendar ?? nothing}`;
  }

  /** @internal It is no tab stop: the down arrow does the same. */
  protected override [renderButtons](): TemplateResult {
    return html`
      <button
        id="expand"
        part="expand-button"
        class="icon"
        tabindex="-1"
        aria-label=${this.#purpose}
        aria-haspopup="dialog"
        aria-expanded=${this.open}
        ?disabled=${!this[typedValue].isEditable}
        @mousedown=${keepFocus}
        @click=${this.#toggle}
      >
        <slot name="expand-icon">${icon(CALENDAR)}</slot>
      </button>
    `;
  }

  #renderCalendar(): TemplateResult {
    const { values, rules, lang } = this[typedValue];
    const { weekStart, range, readOnly } = this;
    const state = { values, rules, lang, weekStart, range, readOnly, disabled: false };
    return html`
      <div id="surface" popover="manual" role="none" @click=${keepFromLabel}>
        <div
          id="dialog"
          part="calendar"
          class="card"
          role="dialog"
          tabindex="-1"
          aria-label=${this.#purpose}
          @keydown=${wrapFromContainer}
        >
          ${trapFocus(this.#view.render(state))}
        </div>
      </div>
    `;
  }

  /** Focus on the text would raise a phone's keyboard. Tells whether the button has taken it. */
  #focusButtonForFinger(): boolean {
    if (!this.#isByFinger() || !this[typedValue].isEditable) return false;
    this.shadowPart('expand').focus({ preventScroll: true });
    return true;
  }

  #toggle(): void {
    this.#focusButtonForFinger();
    if (this.open) this.close();
    else this.show();
  }
}

import { nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { Announcer } from '../dom/announcer.js';
import { defaultAction } from '../dom/events.js';
import { html } from '../element/html.js';
import { breach, type Rules } from '../form/native-rules.js';
import {
  addMonths,
  dateOf,
  fromValue,
  partsOf,
  startOfMonth,
  startOfWeek,
  today,
  toValue,
  type Day,
} from '../i18n/day.js';
import { localize } from '../i18n/localize.js';
import { dateFormat } from '../i18n/notation/intl.js';
import * as strings from '../i18n/strings.js';
import type { DateRefusals } from './date-refusals.js';
import { dayAfterKey } from './grid-keys.js';
import { renderMonthHeader } from './month-header.js';
import { firstWeekday, WEEKDAYS, type Weekday } from './week.js';

export interface MonthViewHost {
  element: Element;
  refusals: DateRefusals;
  root(): ParentNode;
  /** The user has chosen a date, or both ends of a range. */
  pick(values: string[]): void;
  refresh(): void;
}

export interface MonthViewState {
  values: string[];
  rules: Rules;
  lang: string;
  weekStart: Weekday | '';
  range: boolean;
  disabled: boolean;
  readOnly: boolean;
}

const FULL = { weekday: 'long', day: 'numeric', month: 'long', year: 'numeric' } as const;
/** Always six, so that the buttons stay under the pointer from month to month. */
const WEEKS = [0, 1, 2, 3, 4, 5];
const DAYS = [0, 1, 2, 3, 4, 5, 6];

/** One month as a grid, and the ways to get to another. A calendar and a date picker both show it. */
export class MonthView {
  readonly #host: MonthViewHost;
  readonly #monthName = new Announcer({ id: 'month' });
  readonly #rangeHint = new Announcer({ role: 'status' });
  #state!: MonthViewState;
  /** The day that has the grid's tab stop. Its month is the one that shows. */
  #active: Day = 0;
  /** The values that `#active` last followed. */
  #followed: string | undefined;
  /** The end of a range that was chosen first, while the other is still to come. */
  #anchor: Day | undefined;
  #pointed: Day | undefined;

  constructor(host: MonthViewHost) {
    this.#host = host;
  }

  get #limits(): [first: Day, last: Day] {
    const { min = '', max = '' } = this.#state.rules;
    const first = fromValue(min || '0001-01-01');
    return [first, Math.max(first, fromValue(max || '9999-12-31'))];
  }

  get #firstWeekday(): number {
    const { weekStart, lang } = this.#state;
    return weekStart ? WEEKDAYS.indexOf(weekStart) + 1 : firstWeekday(lang);
  }

  /** Goes back to the value at the next render, and drops half a range. */
  restart(): void {
    this.#followed = this.#anchor = undefined;
  }

  focus(options?: FocusOptions): void {
    this.#host.root().querySelector<HTMLElement>('td[tabindex="0"]')?.focus(options);
  }

  render(state: MonthViewState): TemplateResult {
    this.#state = state;
    const { values, lang, disabled, readOnly, range } = state;
    if (this.#followed !== String(values)) {
      this.#followed = String(values);
      this.#active = values[0] ? fromValue(values[0]) : today();
      this.#anchor = undefined;
    }
    if (!range || disabled || readOnly) this.#anchor = undefined;
    const [first, last] = this.#limits;
    this.#active = Math.min(Math.max(this.#active, first), last);

    const month = startOfMonth(this.#active);
    const start = startOfWeek(month, this.#firstWeekday);
    const show = (day: Day, options: Intl.DateTimeFormatOptions): string =>
      dateFormat(lang, options).format(dateOf(day));
    const host = this.#host.element;
    const names = [strings.month, strings.year, strings.previousMonth, strings.nextMonth].map(
      (text) => localize(host, text),
    );
    const header = (): TemplateResult =>
      renderMonthHeader({ host, day: month, first, last, lang, disabled, turn: this.#turn });
    // Where short names are whole words, as in Arabic, they would not fit.
    const isWordy = DAYS.some((day) => show(day, { weekday: 'short' }).length > 4);
    const renderWeekday = (day: Day): TemplateResult => html`
      <th part="weekday" scope="col" abbr=${show(day, { weekday: 'long' })}>
        ${show(day, { weekday: isWordy ? 'narrow' : 'short' })}
      </th>
    `;
    const monthName = show(month, { month: 'long', year: 'numeric' });
    const hint =
      this.#anchor === undefined
        ? ''
        : localize(host, strings.chooseLastDate)(show(this.#anchor, FULL));
    return html`
      ${guard([month, first, last, lang, disabled, ...names], header)}
      ${this.#monthName.render(monthName)}
      <table
        part="grid"
        role="grid"
        aria-label=${monthName}
        aria-multiselectable=${range}
        aria-readonly=${readOnly}
        aria-disabled=${disabled}
        @keydown=${this.#onKeyDown}
        @click=${this.#onClick}
        @pointermove=${this.#onPoint}
        @pointerleave=${this.#onPoint}
      >
        <thead>
          <tr>
            ${DAYS.map((day) => renderWeekday(start + day))}
          </tr>
        </thead>
        <tbody>
          ${WEEKS.map(
            (week) =>
              html`<tr>
                ${DAYS.map((day) => this.#renderDay(start + week * 7 + day))}
              </tr>`,
          )}
        </tbody>
      </table>
      ${this.#rangeHint.render(hint)}
    `;
  }

  #renderDay(day: Day): TemplateResult {
    const { values, lang, disabled, range } = this.#state;
    const anchor = this.#anchor;
    const ends =
      anchor === undefined ? values.map(fromValue) : [anchor, this.#pointed ?? this.#active];
    const [from, to] = [Math.min(...ends), Math.max(...ends)];
    const isWithin = day >= from && day <= to;
    const isToday = day === today();
    const isRefused = !this.#allows(day);
    const parts = {
      day: true,
      today: isToday,
      selected: anchor === undefined ? ends.includes(day) : day === anchor,
      'in-range': range && isWithin,
      'range-start': range && day === from,
      'range-end': range && day === to,
      outside: startOfMonth(day) !== startOfMonth(this.#active),
      disabled: isRefused,
    };
    const digits = dateFormat(lang, { day: 'numeric' })
      .format(dateOf(day))
      .match(/\p{Nd}+/u);
    return html`
      <td
        part=${Object.entries(parts)
          .flatMap(([name, on]) => (on ? name : []))
          .join(' ')}
        role="gridcell"
        data-date=${toValue(day)}
        tabindex=${disabled ? nothing : day === this.#active ? 0 : -1}
        aria-label=${dateFormat(lang, FULL).format(dateOf(day))}
        aria-selected=${anchor === undefined ? isWithin : day === anchor}
        aria-disabled=${isRefused || nothing}
        aria-current=${isToday ? 'date' : nothing}
      >
        ${digits?.[0] ?? partsOf(day).date}
      </td>
    `;
  }

  #allows(day: Day): boolean {
    const { rules } = this.#state;
    const [first, last] = this.#limits;
    if (day < first || day > last || (rules.step && breach(rules, toValue(day)))) return false;
    return !this.#host.refusals.has(toValue(day));
  }

  #moveTo(day: Day): void {
    this.#active = day;
    this.#pointed = undefined;
    this.#host.refresh();
    this.focus();
  }

  #choose(day: Day): void {
    const { range, readOnly } = this.#state;
    const anchor = this.#anchor;
    const [first, last] = this.#limits;
    const mayChoose = !readOnly && this.#allows(day);
    if (mayChoose) this.#anchor = range && anchor === undefined ? day : undefined;
    this.#moveTo(day < first || day > last ? this.#active : day);
    if (!mayChoose || this.#anchor !== undefined) return;
    const values = (anchor === undefined ? [day] : [anchor, day])
      .sort((a, b) => a - b)
      .map(toValue);
    // The grid stays where the user is, and does not jump to the start of the range.
    this.#followed = String(values);
    this.#host.pick(values);
  }

  #dayAt({ target }: Event): Day | undefined {
    const date = (target as Element).closest('td')?.dataset.date;
    return date && !this.#state.disabled ? fromValue(date) : undefined;
  }

  readonly #turn = (months: number): void => {
    this.#active = addMonths(this.#active, months);
    this.#host.refresh();
  };

  readonly #onClick = (event: Event): void => {
    const day = this.#dayAt(event);
    if (day !== undefined) this.#choose(day);
  };

  readonly #onPoint = (event: Event): void => {
    const day = this.#dayAt(event);
    if (day === this.#pointed) return;
    this.#pointed = day;
    if (this.#anchor !== undefined) this.#host.refresh();
  };

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    const { key, altKey, ctrlKey, metaKey } = event;
    const from = this.#dayAt(event);
    if (altKey || ctrlKey || metaKey || from === undefined) return;
    // At once, or a dialog around the calendar would close as well.
    if (key === 'Escape' && this.#anchor !== undefined) {
      event.preventDefault();
      this.#anchor = undefined;
      this.#host.refresh();
    }
    const to = dayAfterKey(event, from, this.#firstWeekday);
    if (to === undefined && key !== 'Enter' && key !== ' ') return;
    defaultAction(event, () => {
      event.preventDefault();
      if (to === undefined) this.#choose(from);
      else this.#moveTo(to);
    });
  };
}

import type { TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { html } from '../element/html.js';
import { CHEVRON, CHEVRON_END, icon } from '../element/icons.js';
import { dateOf, dayOf, partsOf, startOfMonth, type Day } from '../i18n/day.js';
import { localize } from '../i18n/localize.js';
import { ordersOf } from '../i18n/notation/date-format.js';
import { dateFormat } from '../i18n/notation/intl.js';
import * as strings from '../i18n/strings.js';

export interface MonthHeader {
  host: Element;
  /** A day of the month that shows. */
  day: Day;
  first: Day;
  last: Day;
  lang: string;
  disabled: boolean;
  /** Goes on, or back, by this many months. */
  turn(months: number): void;
}

/** Enough years for anyone's birthday. The list moves along with the year that shows. */
const YEARS_AROUND = 120;

interface Choice {
  value: number;
  label: string;
  disabled?: boolean;
}

/** A native select, so that typing "1984" works, and a phone shows its wheel. It lies over its text. */
function renderSelect(
  name: 'month' | 'year',
  choices: Choice[],
  current: number,
  { host, disabled, turn }: MonthHeader,
): TemplateResult {
  const onChange = ({ target }: Event): void => {
    const distance = Number((target as HTMLSelectElement).value) - current;
    turn(distance * (name === 'year' ? 12 : 1));
  };
  const option = ({ value, label, disabled }: Choice): TemplateResult =>
    html`<option value=${value} ?disabled=${disabled} .selected=${live(value === current)}>
      ${label}
    </option>`;
  return html`
    <div part="${name}-select" class="select">
      <span aria-hidden="true">${choices.find(({ value }) => value === current)?.label}</span>
      ${icon(CHEVRON)}
      <select
        aria-label=${localize(host, name === 'year' ? strings.year : strings.month)}
        ?disabled=${disabled}
        @change=${onChange}
      >
        ${repeat(choices, ({ value }) => value, option)}
      </select>
    </div>
  `;
}

/** At the limit it stays a tab stop, or it would drop the focus that it has. */
function renderButton(months: 1 | -1, header: MonthHeader): TemplateResult {
  const { host, day, first, last, disabled } = header;
  const isAtLimit = startOfMonth(day) === startOfMonth(months > 0 ? last : first);
  const name = months > 0 ? 'next' : 'previous';
  const onClick = (): void => {
    if (!isAtLimit) header.turn(months);
  };
  return html`
    <button
      part="${name}-button"
      class="icon ${name}"
      aria-label=${localize(host, months > 0 ? strings.nextMonth : strings.previousMonth)}
      aria-disabled=${isAtLimit}
      ?disabled=${disabled}
      @click=${onClick}
    >
      <slot name="${name}-icon">${icon(CHEVRON_END)}</slot>
    </button>
  `;
}

export function renderMonthHeader(header: MonthHeader): TemplateResult {
  const { day, first, last, lang } = header;
  const { year, month } = partsOf(day);
  const monthNames = dateFormat(lang, { month: 'long' });
  const months = Array.from({ length: 12 }, (_, index) => ({
    value: index + 1,
    label: monthNames.format(dateOf(dayOf(2026, index + 1, 1))),
    disabled: dayOf(year, index + 2, 0) < first || dayOf(year, index + 1, 1) > last,
  }));
  const from = Math.max(partsOf(first).year, year - YEARS_AROUND);
  const to = Math.min(partsOf(last).year, year + YEARS_AROUND);
  const yearNames = dateFormat(lang, { year: 'numeric' });
  const years = Array.from({ length: to - from + 1 }, (_, index) => ({
    value: from + index,
    label: yearNames.format(dateOf(dayOf(from + index, 7, 1))),
  }));
  const selects = [
    renderSelect('month', months, month, header),
    renderSelect('year', years, year, header),
  ];
  if (ordersOf(lang).named.startsWith('y')) selects.reverse();
  return html`
    <div part="header">${renderButton(-1, header)}${selects}${renderButton(1, header)}</div>
  `;
}

/** Choosing a month or a year is no edit. Stops such an `input`, and tells whether it was one. */
export function hideMonthChoice(event: Event): boolean {
  const isChoice =
    event.type === 'input' && (event.composedPath()[0] as Element).matches('.select>select');
  if (isChoice) event.stopImmediatePropagation();
  return isChoice;
}

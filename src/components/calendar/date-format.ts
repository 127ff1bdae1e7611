import { remember } from '../../core/remember.js';
import { dateFormat, digitsOf } from '../../form/notation/intl.js';
import { dateOf, fromValue, partsOf } from './day.js';
import { gregorianYear } from './other-calendars.js';

const NUMERIC = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;

/** The order of year, month and day, such as `dmy`. */
function orderIn(format: Intl.DateTimeFormat): string {
  return format
    .formatToParts(0)
    .map(({ type }) => (/^(year|month|day)$/.test(type) ? type[0] : ''))
    .join('');
}

/** What starts with a year is read as ISO 8601, so Kyrgyz cannot keep its year, day, month. */
function numericFormat(lang: string): Intl.DateTimeFormat {
  const own = dateFormat(lang, NUMERIC);
  return orderIn(own) === 'ydm' ? dateFormat('en-GB', NUMERIC) : own;
}

export const ordersOf = /* @__PURE__ */ remember((lang: string) => ({
  numeric: orderIn(numericFormat(lang)),
  named: orderIn(dateFormat(lang, { ...NUMERIC, month: 'long' })),
}));

export function formatDate(value: string, lang: string): string {
  const day = fromValue(value);
  const format = numericFormat(lang);
  const { year } = partsOf(day);
  if (gregorianYear(year, lang) !== year) return value;
  if (year >= 1000) return format.format(dateOf(day));
  // The year 26 must not read as 2026.
  const options = { minimumIntegerDigits: 4, useGrouping: false, numberingSystem: digitsOf(lang) };
  return format
    .formatToParts(dateOf(day))
    .map((part) => (part.type === 'year' ? year.toLocaleString(lang, options) : part.value))
    .join('');
}

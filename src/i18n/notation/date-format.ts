import { dateOf, fromValue, partsOf } from '../day.js';
import { dateFormat, digitsOf, isKnown, knownOrEnglish, memoize } from './intl.js';
import { calendarOfYear } from './other-calendars.js';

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

/** With the month as a number, and as a word. Only for a language that the engine knows. */
export const ordersOf = /* @__PURE__ */ memoize((lang: string) => {
  const named = dateFormat(lang, { ...NUMERIC, month: 'long' });
  const parts = named.formatToParts(0);
  const beforeYear = parts[parts.findIndex(({ type }) => type === 'year') - 1]?.value ?? '';
  return { numeric: orderIn(numericFormat(lang)), named: orderIn(named), beforeYear };
});

/** The language's "AD". */
export function gregorianEra(lang: string): string {
  const parts = dateFormat(knownOrEnglish(lang), { ...NUMERIC, era: 'short' }).formatToParts(0);
  return parts.find(({ type }) => type === 'era')?.value ?? 'AD';
}

function inDigits(value: string, lang: string): string {
  // Every language reads ISO 8601 the same way.
  if (!isKnown(lang)) return value;
  const day = fromValue(value);
  const format = numericFormat(lang);
  const { year } = partsOf(day);
  if (year >= 1000) return format.format(dateOf(day));
  // The year 26 must not read as 2026.
  const options = { minimumIntegerDigits: 4, useGrouping: false, numberingSystem: digitsOf(lang) };
  return format
    .formatToParts(dateOf(day))
    .map((part) => (part.type === 'year' ? year.toLocaleString(lang, options) : part.value))
    .join('');
}

/** A year that would pass for one of another calendar says which it is. */
export function formatDate(value: string, lang: string): string {
  const text = inDigits(value, lang);
  return calendarOfYear(parseInt(value), lang) ? `${text} ${gregorianEra(lang)}` : text;
}

/** With the month as a word, which cannot be taken for the day. */
export const spellDate = (value: string, lang: string): string =>
  dateFormat(knownOrEnglish(lang), { dateStyle: 'long' }).format(dateOf(fromValue(value)));

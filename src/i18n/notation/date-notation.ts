import { dayOf, fromValue, partsOf, today, toValue, weekdayOf } from '../day.js';
import { cellsOf, clean } from './clean.js';
import { fieldsIn, type DateFields } from './date-fields.js';
import { formatDate, spellDate } from './date-format.js';
import { UNCLEAR } from './date-orders.js';
import { knownOrEnglish } from './intl.js';
import { UNREADABLE, hasValue, sole, type Notation, type Reading } from './notation.js';
import { gregorianDigits } from './other-calendars.js';

export interface Limits {
  min?: string;
  max?: string;
}

/** A year of two digits is taken to be at most this far ahead. */
const YEARS_AHEAD = 20;
/** For asking whether a day and a month can go together. */
const LEAP_YEAR = 2000;

/** In HTML's format, if there is such a date. */
function existing(year: number, month: string, day: string): string | undefined {
  const value = `${String(year).padStart(4, '0')}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return year && toValue(dayOf(year, Number(month), Number(day))) === value ? value : undefined;
}

/** For two digits, the century is the one that `min` and `max` leave, or else the nearest. */
function fullYear(digits: string, monthAndDay: string, { min, max }: Limits): number {
  if (digits.length > 2) return Number(digits);
  const latest = partsOf(today()).year + YEARS_AHEAD;
  const usual = latest - ((latest - Number(digits)) % 100);
  const fits = (value: string): boolean => (!min || value >= min) && (!max || value <= max);
  return [usual, usual - 100, usual + 100].find((year) => fits(`${year}-${monthAndDay}`)) ?? usual;
}

export function dateOfFields(fields: DateFields, lang: string, limits: Limits): Reading {
  const { y, m = '', d = '', order, era, weekday, hasMonthName = false } = fields;
  if (era === 'other') return { cause: 'calendar' };
  if (order === UNCLEAR) return { cause: 'year' };
  if (y === undefined) return existing(LEAP_YEAR, m, d) ? { cause: 'year' } : UNREADABLE;
  if (!/^\d{2,4}-\d\d?-\d\d?$/.test(`${y}-${m}-${d}`) || Number(m) > 12) return UNREADABLE;

  const digits = gregorianDigits({ digits: y, era, hasMonthName }, lang);
  if (digits === undefined) return { cause: 'calendar' };
  if (digits.length === 3) return UNREADABLE;
  const year = fullYear(digits, `${m.padStart(2, '0')}-${d.padStart(2, '0')}`, limits);
  const value = existing(year, m, d);
  return value && (!weekday || weekday === weekdayOf(fromValue(value))) ? { value } : UNREADABLE;
}

/** What `read` makes of a text with the words of the language, or failing that with English ones. */
export function inOwnWordsOrEnglish(
  lang: string,
  read: (wordsLang: string) => Reading[],
): Reading[] {
  const own = read(knownOrEnglish(lang));
  return own.some(hasValue) ? own : [...own, ...read('en')];
}

export function dateNotation(lang: string, limits: Limits = {}): Notation {
  return {
    format: (value) => formatDate(value, lang),
    read(typed) {
      if (cellsOf(typed).length > 1) return { cause: 'cells' };
      const readings = inOwnWordsOrEnglish(lang, (wordsLang) =>
        fieldsIn(clean(typed), lang, wordsLang).map((fields) => dateOfFields(fields, lang, limits)),
      );
      return sole(readings, (value) => spellDate(value, lang));
    },
  };
}

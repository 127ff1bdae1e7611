import { clean } from '../../form/notation/clean.js';
import { sole, type Notation } from '../../form/notation/notation.js';
import { formatDate, ordersOf } from '../calendar/date-format.js';
import { dayOf, partsOf, today, toValue, weekdayOf } from '../calendar/day.js';
import { gregorianDigits } from '../calendar/other-calendars.js';
import { dateWords, type DateWord } from './date-words.js';

export interface Limits {
  min?: string;
  max?: string;
}

const MAX_LENGTH = 100;
/** Spreadsheets and logs add a time. With a time zone too, the date would depend on the reader's. */
const TIME = /(?<=\d)(t|,? )([01]?\d|2[0-3])(:[0-5]\d){1,2}(\.\d+)?( ?[ap]m)?$/;
const ISO = /^(?<y>\d{4})-(?<m>\d\d)-(?<d>\d\d)$/;
/** A year of two digits is taken to be at most this far ahead. */
const YEARS_AHEAD = 20;

/** A number as it was written, or a word. */
type Token = string | DateWord;
type Fields = Partial<Record<'y' | 'm' | 'd', string>>;

const assign = (order: string, numbers: string[]): Fields =>
  Object.fromEntries(numbers.map((number, at) => [order.charAt(at), number]));

/** 20260304, or six or eight digits in the locale's order. */
function compactFields(digits: string, order: string): Fields[] {
  const cut = (by: string): Fields => {
    const pattern = by.replace(/./g, (field) => `(?<${field}>${field === 'y' ? '..|....' : '..'})`);
    return new RegExp(`^${pattern}$`).exec(digits)?.groups ?? {};
  };
  const ways = [cut(order), ...(digits.length === 8 ? [cut('ymd')] : [])];
  // Or 12120304 would be a date in 1212 as well as in 304.
  return ways.filter(({ y = '' }) => y.length === 2 || /^(19|2[01])/.test(y));
}

function fieldsOf(tokens: Token[], lang: string, wordsLang: string): Fields[] {
  const numbers = tokens.filter((token) => typeof token === 'string');
  const months = tokens.filter((token) => typeof token !== 'string' && token.month) as DateWord[];
  const [first = '', second = ''] = numbers;
  const { numeric } = ordersOf(lang);
  if (!months.length) {
    if (numbers.length === 1) return compactFields(first, numeric);
    return numbers.length === 3 ? [assign(first.length > 2 ? 'ymd' : numeric, numbers)] : [];
  }
  if (months.length > 1 || numbers.length !== 2) return [];

  const [month] = months as [DateWord];
  const isYear = (number: string): boolean => number.length > 2 || Number(number) > 31;
  const yearLeads =
    ordersOf(wordsLang).named.startsWith('y') && tokens.indexOf(first) < tokens.indexOf(month);
  const isYearFirst = isYear(first) || (yearLeads && !isYear(second));
  return [{ ...assign(isYearFirst ? 'yd' : 'dy', numbers), m: String(month.month) }];
}

/** For two digits, the century is the one that `min` and `max` leave, or else the nearest. */
function valueOf({ y = '', m = '', d = '' }: Fields, { min, max }: Limits): string | undefined {
  if (!/^(\d\d){1,2}-\d\d?-\d\d?$/.test(`${y}-${m}-${d}`)) return undefined;
  const latest = partsOf(today()).year + YEARS_AHEAD;
  const usual = latest - ((latest - Number(y)) % 100);
  const years = y.length === 2 ? [usual, usual - 100, usual + 100] : [Number(y)];
  const values = years.map(
    (year) => `${String(year).padStart(4, '0')}-${m.padStart(2, '0')}-${d.padStart(2, '0')}`,
  );
  const fitting = values.findIndex((value) => (!min || value >= min) && (!max || value <= max));
  const at = Math.max(fitting, 0);
  const year = years[at] as number;
  return year && toValue(dayOf(year, Number(m), Number(d))) === values[at] ? values[at] : undefined;
}

/** Where dates start with the year only on paper, as in Canada, 04/03/26 could be any of three. */
function hasNoOrder(text: string, lang: string): boolean {
  const { numeric, named } = ordersOf(lang);
  return numeric.startsWith('y') && !named.startsWith('y') && /^(\d\d?[./ ]+){2}\d\d$/.test(text);
}

/** Each date that `text` can be, if its words are those of `wordsLang`. */
function readings(text: string, lang: string, wordsLang: string, limits: Limits): string[] {
  let rows: Token[][] = [[]];
  for (const piece of text.match(/\d+|\D+/g) ?? []) {
    const hasWords = /\p{L}/u.test(piece);
    const ways = /\d/.test(piece) ? [[piece]] : hasWords ? dateWords(wordsLang).read(piece) : [[]];
    rows = rows.flatMap((row) => ways.map((way) => [...row, ...way])).slice(0, 200);
  }
  return rows.flatMap((tokens) =>
    fieldsOf(tokens, lang, wordsLang).flatMap((fields) => {
      const value = valueOf({ ...fields, y: gregorianDigits(fields.y ?? '', lang) }, limits);
      const weekday =
        value && weekdayOf(dayOf(parseInt(value), Number(fields.m), Number(fields.d)));
      const disagrees = (token: Token, at: number): boolean =>
        typeof token !== 'string' &&
        (token.follows
          ? fields[token.follows] !== tokens[at - 1]
          : !!token.weekday && token.weekday !== weekday);
      return value && !tokens.some(disagrees) ? [value] : [];
    }),
  );
}

export function dateNotation(lang: string, limits: Limits = {}): Notation {
  const parse = (typed: string): string | undefined => {
    const text = clean(typed).replace(TIME, '');
    const iso = ISO.exec(text)?.groups;
    if (iso) return valueOf(iso, limits);
    const isDate = /^(?![-/])[\d\p{L}\p{M} .,/'()،、׳״་།॰၊-]+$/u.test(text);
    if (!isDate || text.length > MAX_LENGTH || hasNoOrder(text, lang)) return undefined;
    const own = readings(text, lang, lang, limits);
    return sole(own.length ? own : readings(text, lang, 'en', limits));
  };
  return { format: (value) => formatDate(value, lang), parse };
}

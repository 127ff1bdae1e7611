/** Finds the day, the month and the year in a text, or as many of them as it has. */
import { UNCLEAR, compactCuts, ordersAroundMonth, ordersOfNumbers } from './date-orders.js';
import type { Order } from './date-orders.js';
import { dateWords, type DateWord, type Field } from './date-words.js';
import { hasValue } from './notation.js';
import type { Era } from './other-calendars.js';
import { readTime } from './time-notation.js';
import { piecesOf, type Pieces } from './vocabulary.js';

/** One way to read a text. The three fields are digits as they were typed. */
export interface DateFields extends Partial<Record<Field, string>> {
  /** The fields in the order in which they were written, with a named month in its place. */
  order: Order;
  hasMonthName?: boolean;
  era?: Era | undefined;
  weekday?: number | undefined;
}

const MAX_LENGTH = 100;
const CHARACTERS = /^(?![-/])[\d\p{L}\p{M} .,/'()،、׳״་།॰၊፣-]+(?<![-/])$/u;
const BEFORE_TIME = /(?<=\d)t(?=\d)|[,،]? (?:- )?|(?<=[日일)])/g;

/** Spreadsheets and logs add a time. With a time zone too, the date would depend on the reader's. */
function withoutTime(text: string, lang: string): string | undefined {
  // The longest, or the 10 of "4 March 10 h 15" would be left over as a year.
  const joint = [...text.matchAll(BEFORE_TIME)].find(({ 0: { length }, index }) => {
    const time = text.slice(index + length).replace(/(?<=:\d\d\.\d{3})\d+/, '');
    if (!/[:\p{L}]|^\d\d?\.\d\d(\.\d\d)?$/u.test(time)) return false;
    const reading = readTime(time, lang);
    return hasValue(reading) || reading.cause === 'ambiguous';
  });
  return joint && text.slice(0, joint.index);
}

/** Whether each word that says what a number is, or what comes first, agrees with `order`. */
function wordsAgree(words: DateWord[][], order: Order): boolean {
  return words.every((row, gap) =>
    row.every(
      ({ follows, precedes, isDayFirst }, at) =>
        (!follows || (at === 0 && order[gap - 1] === follows)) &&
        (!precedes || order[gap] === precedes) &&
        !(isDayFirst && /^md/.test(order)),
    ),
  );
}

function fieldsWith(
  words: DateWord[][],
  pieces: Pieces,
  lang: string,
  wordsLang: string,
): DateFields[] {
  const said = <Key extends keyof DateWord>(key: Key): DateWord[Key][] =>
    words.flat().flatMap((word) => word[key] ?? []);
  const [[month, ...moreMonths], [era, ...moreEras]] = [said('month'), new Set(said('era'))];
  const [weekday, ...moreWeekdays] = new Set(said('weekday'));
  if (moreMonths.length || moreEras.length || moreWeekdays.length) return [];

  const fields = (order: Order, numbers: string[]): DateFields => ({
    ...Object.fromEntries(numbers.map((number, at) => [order.charAt(at), number])),
    order,
    era,
    weekday,
  });
  const [first = '', ...others] = pieces.numbers;
  if (!month && !others.length && first.length > 2) {
    const cuts = wordsAgree(words, '') ? compactCuts(first, lang) : [];
    return cuts.map(({ order, numbers }) => fields(order, numbers));
  }

  const at = words.findIndex((row) => row.some((word) => word.month));
  const orders = month
    ? ordersAroundMonth(pieces, at, lang, wordsLang)
    : ordersOfNumbers(pieces, lang);
  return orders.flatMap((order) => {
    if (order === UNCLEAR) return [{ order, era }];
    if (!wordsAgree(words, order)) return [];
    if (!month) return [fields(order, pieces.numbers)];
    const whole = `${order.slice(0, at)}m${order.slice(at)}`;
    return [
      { ...fields(order, pieces.numbers), m: String(month), order: whole, hasMonthName: true },
    ];
  });
}

function fieldsOfDate(
  text: string,
  hadTime: boolean,
  lang: string,
  wordsLang: string,
): DateFields[] {
  if (!CHARACTERS.test(text)) return [];
  const pieces = piecesOf(text);
  const isInPlace = (row: DateWord[], gap: number): boolean =>
    (hadTime && gap === pieces.numbers.length) || !row.some((word) => word.leadsToTime);
  return dateWords(wordsLang)
    .read(pieces.gaps)
    .filter((words) => words.every(isInPlace))
    .flatMap((words) => fieldsWith(words, pieces, lang, wordsLang));
}

/** Each way to read `text`, which is clean, if its words are those of `wordsLang`. */
export function fieldsIn(text: string, lang: string, wordsLang: string): DateFields[] {
  if (text.length > MAX_LENGTH) return [];
  const date = withoutTime(text, lang);
  return [
    ...fieldsOfDate(text, false, lang, wordsLang),
    ...(date ? fieldsOfDate(date, true, lang, wordsLang) : []),
  ];
}

/** Which of a date's numbers is which. The marks between them must bear that out. */
import { ordersOf } from './date-format.js';
import { isKnown, languageOf } from './intl.js';
import type { Pieces } from './vocabulary.js';

/** A letter for each number, such as `dmy`. `unclear` is for a last number that may be no year. */
export type Order = string;
export const UNCLEAR = 'unclear';

const LAST_HOUR = 24;
const LAST_DAY = 31;
const LAST_MONTH = 12;

/** The marks at the start of a gap, and those at its end. Without a word they are the same. */
const leadOf = (gap: string): string => gap.replace(/[\p{L}\p{M}].*/u, '');
const trailOf = (gap: string): string => gap.replace(/.*[\p{L}\p{M}]/u, '');
const markOf = (joint: string): string => joint.replaceAll(' ', '');
/** A dot beside a name is that of an ordinal or an abbreviation. */
const undotted = (joint: string): string => joint.replace(/[.׳॰]/g, '');
const hasWords = (gap: string): boolean => /\p{L}/u.test(gap);
const canOnlyBeYear = (digits: string): boolean => digits.length > 2 || Number(digits) > LAST_DAY;
const mayBeHour = (digits: string, joint: string, other: string): boolean =>
  joint !== other && joint.endsWith(' ') && Number(digits) <= LAST_HOUR;

/**
 * Whether a last number belongs to the date, and is no hour and no end of a range of days. `joint`
 * stands before it, and `other` between the day and the month.
 */
function isYear(digits: string, joint: string, other: string): boolean {
  if (canOnlyBeYear(digits) || joint.endsWith("'") || joint === other) return true;
  if (mayBeHour(digits, joint, other)) return false;
  return markOf(joint) === markOf(other) || /^,? $/.test(joint);
}

/** Where the engine lacks the language, any order may be its own. */
const numericOrders = (lang: string): Order[] =>
  isKnown(lang) ? [ordersOf(lang).numeric] : ['dmy', 'mdy', 'ymd'];

/** Where dates start with the year only on paper, as in Canada, 04/03/26 could be any of three. */
function startsWithYearOnlyOnPaper(lang: string): boolean {
  return isKnown(lang) && !ordersOf(lang).named.startsWith('y');
}

function fitsMarks(order: Order, { numbers, gaps }: Pieces, lang: string): boolean {
  const [first = '', second = '', last = ''] = numbers;
  const [, early = '', late = ''] = gaps;
  if (hasWords(early) || hasWords(late)) return true;
  const isEven = markOf(early) === markOf(late);

  if (order === 'ymd') {
    // "2026-03/04" is two months, and "2026-03 10" a month and something else.
    if (first.length > 2) return isEven || !markOf(early);
    const isIso = /^\d\d-\d\d-\d\d$/.test(first + early + second + late + last);
    return startsWithYearOnlyOnPaper(lang) ? isIso : isEven && !mayBeHour(last, late, early);
  }
  if (last.length <= 2) return isYear(last, late, early);
  // "3-4/2026" is two months, and "3/4 1030" has a time.
  return isEven || (/^(19|20)/.test(last) && !(early.includes('-') && /[./]/.test(late)));
}

function ordersOfThree(pieces: Pieces, lang: string): Order[] {
  const [first = '', , last = ''] = pieces.numbers;
  const [, early = '', late = ''] = pieces.gaps;
  const orders = first.length > 2 ? ['ymd'] : numericOrders(lang);

  // The Nordic "15/3-27". To those who write the month first, it is a range of days.
  const isSwedish = languageOf(lang) === 'sv' && first.length <= 2;
  if (early === '/' && isSwedish && /^( ?-| )$/.test(late)) {
    return late === ' ' && !fitsMarks('dmy', pieces, lang) ? [UNCLEAR] : ['dmy'];
  }
  if (early === '/' && /^ ?-$/.test(late) && String(orders) === 'dmy') return orders;

  // In "4. 3. 2026" the dots make ordinals, of which the day's comes first. But "31. 7. 28." may
  // be Korean, and start with its year.
  if (early === '. ' && String(orders) === 'mdy') {
    orders.push(Number(first) > LAST_MONTH && !canOnlyBeYear(last) ? UNCLEAR : 'dmy');
  }
  return orders.map((order) => (fitsMarks(order, pieces, lang) ? order : UNCLEAR));
}

/** For a date with no month's name. With fewer than three numbers it is part of one. */
export function ordersOfNumbers(pieces: Pieces, lang: string): Order[] {
  const { numbers, gaps } = pieces;
  if (numbers.length === 3) return ordersOfThree(pieces, lang);
  if (numbers.length === 1) return ['d'];
  if (numbers.length !== 2) return [];
  // The end of "March 1–5, 2026".
  if (numbers[1]?.length === 4) return /^,? $/.test(trailOf(gaps[1] ?? '')) ? ['dy'] : [];
  return numericOrders(lang).map((order) => order.replace('y', ''));
}

/** Whether the locale itself puts `joint` before the year of a date in this order: "Oct 12, 10". */
function isOwnJoint(joint: string, order: Order, lang: string): boolean {
  const own = isKnown(lang) && ordersOf(lang);
  return own && own.named === order && undotted(joint) === undotted(trailOf(own.beforeYear));
}

/** For a date whose month is named in the gap `at`, by a word of `wordsLang`. */
export function ordersAroundMonth(
  { numbers, gaps }: Pieces,
  at: number,
  lang: string,
  wordsLang: string,
): Order[] {
  if (numbers.length === 1) return ['d'];
  if (numbers.length !== 2) return [];
  const [first = '', last = ''] = numbers;
  const [start = '', middle = ''] = gaps;
  const yearLeads = at > 0 && ordersOf(wordsLang).named.startsWith('y');
  // "10-12 March" has two days, but the Latvian "26. g. 4. marts" has a word for the year.
  if (at === 2) return [canOnlyBeYear(first) || (yearLeads && hasWords(middle)) ? 'yd' : UNCLEAR];
  if (canOnlyBeYear(first)) return ['yd'];
  // Hungarian has "27. márc. 15.", but its spreadsheets may well write "15-Mar-27".
  if (yearLeads && !canOnlyBeYear(last)) return /^\.|^\p{L}/u.test(middle) ? ['yd'] : ['yd', 'dy'];
  // No one writes the year of "4 March 0930" so.
  if (/^0\d{3}$/.test(last)) return [UNCLEAR];

  const joint = trailOf(middle);
  if (/[,،]/.test(joint) && isOwnJoint(joint, at ? 'dmy' : 'mdy', lang)) return ['dy'];
  if (at === 0) {
    // Spaces alone do not make "March 4 10" a date of 2010, though they do in "4 March 10".
    const isJoined = !!markOf(joint) && joint === trailOf(start);
    return [isJoined || isYear(last, joint, '') ? 'dy' : UNCLEAR];
  }
  const late = undotted(joint);
  return [late === ' ' || isYear(last, late, undotted(leadOf(middle))) ? 'dy' : UNCLEAR];
}

/** Cuts 20260304, or six or eight digits in the locale's order, into their three numbers. */
export function compactCuts(digits: string, lang: string): { order: Order; numbers: string[] }[] {
  if (digits.length !== 6 && digits.length !== 8) return [];
  const yearLength = digits.length - 4;
  const orders = new Set([...numericOrders(lang), ...(yearLength === 4 ? ['ymd'] : [])]);
  return [...orders].flatMap((order) => {
    const pattern = order.replace(/./g, (field) => `(.{${field === 'y' ? yearLength : 2}})`);
    const numbers = new RegExp(pattern).exec(digits)?.slice(1) ?? [];
    // Or 12120304 would be a date in 1212 as well as in 304.
    const isLikely = yearLength === 2 || /^(19|2[01])/.test(numbers[order.indexOf('y')] ?? '');
    return isLikely ? [{ order, numbers }] : [];
  });
}

/** Finds the hour, the minute and the second in a text, if its numbers look like a time at all. */
import { clean } from './clean.js';
import { dateFormat, knownOrEnglish } from './intl.js';
import { piecesOf, type Pieces } from './vocabulary.js';

export interface TimePieces extends Pieces {
  /** Of a second. */
  fraction: string;
}

const GAP = /^[\p{L}\p{M} .,:'׳״་།-]*$/u;
/** A dash belongs inside a word, as in "après-midi". Beside a number it makes a range or a zone. */
const LOOSE_DASH = /(?<!\p{L})-|-(?!\p{L})/u;
/** 9.5 could be five past or half past, but 9時5分 is clear. */
const NAMES_UNIT = /[分秒분초]|min|мин/;
const HAN_DIGITS = '〇一二三四五六七八九';
const HAN_NUMERAL =
  /(?:[二三四五]?十[一二三四五六七八九]?|〇?[〇一二三四五六七八九])(?=[時时点點分秒])/g;

/** The value of a numeral below a hundred, such as 九, 十二 or 二十五. */
function hanValue(numeral: string): number {
  const digitOf = (sign: string): number => HAN_DIGITS.indexOf(sign);
  const [tens = '', ones = ''] = numeral.split('十');
  if (!numeral.includes('十')) return digitOf(numeral.slice(-1));
  return digitOf(tens || '一') * 10 + digitOf(ones || '〇');
}

const withoutHanNumerals = (text: string): string =>
  text
    .replace(/[两兩]/g, '二')
    .replace(/零/g, '〇')
    .replace(HAN_NUMERAL, (numeral) => String(hanValue(numeral)));

/** 930, 2130 and 213015 have no separators. */
const withSeparators = (text: string): string =>
  text.replace(/^(\D*\d\d?)(\d\d\D*)$/, '$1:$2').replace(/^(\D*\d\d)(\d\d)(\d\d\D*)$/, '$1:$2:$3');

const writesTimesWithDots = (lang: string): boolean =>
  /\d\.\d/.test(clean(dateFormat(lang, { timeStyle: 'short' }).format(0)));

const writesDecimalComma = (lang: string): boolean => (0.5).toLocaleString(lang).includes(',');

/** With no colon, a text may be a number, a date or a list, and no time at all. */
function isOfAnotherKind(text: string, lang: string): boolean {
  const locale = knownOrEnglish(lang);
  // A list, a day and its month as in "4.03.", "4.03. 10" or "4. 03. 26", and a number with Indian groups.
  if (/^\d+, \d+$|^\d+\.\d+\.( \d+)?$|\d\. \d+\.|^(\d+,){3}/.test(text)) return true;
  if (text.includes('.') && writesTimesWithDots(locale)) return false;
  // A spreadsheet keeps a time as a fraction of the day, in which 0.25 is six o'clock.
  if (/^0[.,]\d\d$/.test(text)) return text.includes(',') || !writesDecimalComma(locale);
  const [, ...parts] = /^(\d\d?)[., ]+(\d\d)[., ]+\d\d\.?$/.exec(text) ?? [];
  const [low = 0, high = 0] = parts.map(Number).sort((a, b) => a - b);
  return low >= 1 && low <= 12 && high <= 31;
}

export function timePiecesOf(typed: string, lang: string): TimePieces | undefined {
  const cleaned = withoutHanNumerals(clean(typed)).replace(/^t(?=\d)/, '');
  if (isOfAnotherKind(cleaned, lang)) return undefined;
  const text = withSeparators(cleaned);
  const [, start = text, fraction = '', end = ''] =
    /^(\D*(?:\d+\D+){2}\d\d)[.,٫](\d{1,3})(\D*)$/.exec(text) ?? [];
  const { numbers, gaps } = piecesOf(start + end);
  const [first = '', ...later] = gaps;
  const inner = later.slice(0, -1).map((gap) => gap.trim());

  const hasOddMark = gaps.some((gap) => !GAP.test(gap) || LOOSE_DASH.test(gap));
  // "1:23.45" is from a stopwatch, and "9h 10h" is two times.
  const isUneven = inner.length === 2 && !/\p{L}/u.test(inner.join('')) && inner[0] !== inner[1];
  const isTwice = /\p{L}/u.test(inner[0] ?? '') && inner[0] === later[1]?.trim();
  const areDigitsRight = numbers.every(
    ({ length }, at) => length === 2 || (length === 1 && (!at || NAMES_UNIT.test(later[at] ?? ''))),
  );
  const isTime = numbers.length <= 3 && areDigitsRight && !/^[.,:]$/.test(first);
  return isTime && !hasOddMark && !isUneven && !isTwice ? { numbers, gaps, fraction } : undefined;
}

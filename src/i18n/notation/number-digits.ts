/** Reads the digits of a number, and the marks between them. All in text, so that none is rounded. */
import { clean } from './clean.js';
import { isKnown, knownOrEnglish } from './intl.js';
import { MOST_DECIMALS } from './number-format.js';

/** What each mark between digits can be. */
export interface Marks {
  decimals: string[];
  groups: string[];
  /** Whether groups may be of two, as in India. */
  hasPairs: boolean;
}

export interface Digits {
  whole: string;
  fraction: string;
}

/** Beyond the largest and the smallest double. */
const MOST_EXPONENT = 600;

export function marksOf(lang: string, options: Intl.NumberFormatOptions): Marks {
  const ways = isKnown(lang) ? [options, {}, { numberingSystem: 'latn' }] : [];
  const parts = ways.flatMap((each) =>
    new Intl.NumberFormat(lang, { ...each, minimumFractionDigits: 1 }).formatToParts(123_456_789),
  );
  const all = (type: string): string[] =>
    parts.filter((part) => part.type === type).map(({ value }) => clean(value) || ' ');
  const [decimals, groups] = [all('decimal'), all('group')];
  // A mark that the locale has no use for may be either, and the digits around it must tell.
  const foreign = ['.', ','].filter((mark) => ![...decimals, ...groups].includes(mark));
  const sample = clean(new Intl.NumberFormat(knownOrEnglish(lang)).format(123_456_789));
  return {
    decimals: [...new Set([...decimals, ...foreign, '٫'])],
    groups: [...new Set([...groups, ...foreign, ' ', "'", '٬'])],
    hasPairs: !isKnown(lang) || /^\d\d\D\d\d\D/.test(sample),
  };
}

/** Each way to read `text` in which all marks are where they can be. */
export function readDigits(text: string, { decimals, groups, hasPairs }: Marks): Digits[] {
  const read = (decimal: string, group: string): Digits[] => {
    const [grouped = '', fraction = '', ...more] = text.split(decimal);
    const whole = grouped.split(group).join('_');
    const isWhole =
      /^(\d*|[1-9]\d{0,2}(_\d{3})+)$/.test(whole) ||
      (hasPairs && /^[1-9]\d?(_\d\d)+_\d{3}$/.test(whole));
    const isNumber = isWhole && !more.length && /^\d*$/.test(fraction) && whole + fraction;
    return isNumber ? [{ whole: whole.replaceAll('_', ''), fraction }] : [];
  };
  if (text.includes('_')) return [];
  return decimals.flatMap((decimal) => groups.flatMap((group) => read(decimal, group)));
}

/** The number in HTML's format, with its point moved by `exponent` places. */
export function toDecimal({ whole, fraction }: Digits, exponent: number): string | undefined {
  if (Math.abs(exponent) > MOST_EXPONENT) return undefined;
  const point = whole.length + exponent;
  const digits = '0'.repeat(Math.max(-point, 0)) + (whole + fraction).padEnd(point, '0');
  const before = digits.slice(0, Math.max(point, 0)).replace(/^0+/, '') || '0';
  const after = digits.slice(Math.max(point, 0)).replace(/0+$/, '');
  const value = after ? `${before}.${after}` : before;
  return after.length <= MOST_DECIMALS && Number.isFinite(Number(value)) ? value : undefined;
}

import { remember } from '../../core/remember.js';
import { clean } from '../../form/notation/clean.js';
import { sole, type Notation } from '../../form/notation/notation.js';
import { currencyWords, ownAffixes, stripAffixes } from './affixes.js';
import { MOST_DECIMALS, numberWriter, type NumberStyle } from './number-format.js';

/** Longer than the longest double with all its groups and decimals. */
const MAX_LENGTH = 600;

/** What each mark between digits can be. */
interface Marks {
  decimals: string[];
  groups: string[];
  /** Whether groups may be of two, as in India. */
  hasPairs: boolean;
}

function marksOf(lang: string, options: Intl.NumberFormatOptions): Marks {
  const parts = [options, {}, { numberingSystem: 'latn' }].flatMap((each) =>
    new Intl.NumberFormat(lang, { ...each, minimumFractionDigits: 1 }).formatToParts(123_456_789),
  );
  const all = (type: string): string[] =>
    parts.filter((part) => part.type === type).map(({ value }) => clean(value) || ' ');
  const [decimals, groups] = [all('decimal'), all('group')];
  // A mark that the locale has no use for may be either, and the digits around it must tell.
  const foreign = ['.', ','].filter((mark) => ![...decimals, ...groups].includes(mark));
  return {
    decimals: [...new Set([...decimals, ...foreign, '٫'])],
    groups: [...new Set([...groups, ...foreign, ' ', "'", '٬'])],
    hasPairs: /^\d\d\D\d\d\D/.test(clean(new Intl.NumberFormat(lang).format(123_456_789))),
  };
}

/** Returns `whole.fraction`, if the marks are all where they can be. */
function readDigits(text: string, { decimals, groups, hasPairs }: Marks): string | undefined {
  const read = (decimal: string, group: string): string | undefined => {
    const [grouped = '', fraction = '', ...more] = text.split(decimal);
    const whole = grouped.split(group).join('_');
    const isWhole =
      /^(\d*|[1-9]\d{0,2}(_\d{3})+)$/.test(whole) ||
      (hasPairs && /^[1-9]\d?(_\d\d)+_\d{3}$/.test(whole));
    const isNumber = isWhole && !more.length && /^\d*$/.test(fraction) && whole + fraction;
    return isNumber ? `${whole.replaceAll('_', '')}.${fraction}` : undefined;
  };
  return sole(decimals.flatMap((decimal) => groups.map((group) => read(decimal, group))));
}

/** Moves the point by `exponent` places. In text, so that no digit is rounded. */
function shift(number: string, exponent: number): string | undefined {
  if (Math.abs(exponent) > MAX_LENGTH) return undefined;
  const point = number.indexOf('.') + exponent;
  const digits = '0'.repeat(Math.max(-point, 0)) + number.replace('.', '').padEnd(point, '0');
  const whole = digits.slice(0, Math.max(point, 0)).replace(/^0+/, '') || '0';
  const fraction = digits.slice(Math.max(point, 0)).replace(/0+$/, '');
  const value = fraction ? `${whole}.${fraction}` : whole;
  return fraction.length <= MOST_DECIMALS && Number.isFinite(Number(value)) ? value : undefined;
}

function readNumber(text: string, marks: Marks, exponent: number): string | undefined {
  // In Europe "5,-" and in India "5/-" are five and no cents, and not minus five.
  const [, before = '', digits = '', power = '0', after = ''] =
    /^([-+( ]*)([^e_]*?)(?:e([-+]?\d+))?([-) ]*)$/.exec(text.replace(/(?<=\d)[.,:/]-+ ?$/, '')) ??
    [];
  const signs = `${before}#${after}`.replaceAll(' ', '');
  if (!/^([-+]?#|#-|\(#\))$/.test(signs)) return undefined;
  const number = readDigits(digits, marks);
  const value = number && shift(number, Number(power) + exponent);
  return value && value !== '0' && /[-(]/.test(signs) ? `-${value}` : value;
}

export const numberNotation = /* @__PURE__ */ remember(
  (lang: string, style: NumberStyle): Notation => {
    const writer = numberWriter(lang, style);
    // Most fields on a page are never typed into.
    let reading: { marks: Marks; affixes: string[] } | undefined;

    const parse = (typed: string): string | undefined => {
      const text = clean(typed);
      // A Swiss "-.50" is fifty centimes as often as it is below zero.
      const isUnclear = lang.includes('-CH') && /-\.\d\d\b/.test(text);
      if (isUnclear || text.length > MAX_LENGTH) return undefined;
      reading ??= { marks: marksOf(lang, writer.options), affixes: ownAffixes(lang, writer) };
      const { marks, affixes } = reading;
      const without = (words: string[]): string | undefined =>
        readNumber(stripAffixes(text, words), marks, style.format === 'percent' ? -2 : 0);
      if (style.format !== 'decimal')
        return without(style.format === 'percent' ? [...affixes, '%', '٪'] : affixes);
      // 50¢ is not fifty, and 5k is no amount of kina.
      if (/¢|\d ?[a-z]$/.test(text)) return undefined;
      const hasWords = /\d/.test(text) && /\p{L}/u.test(text);
      return (
        without(text.match(/\p{Sc}/u) ?? []) ??
        (hasWords ? without(currencyWords(lang)) : undefined)
      );
    };
    return { format: (value) => writer.write(value), parse };
  },
);

/** The signs and words that may stand before or after a number. */
import { clean, tidy } from './clean.js';
import { memoize } from './intl.js';
import type { NumberWriter } from './number-format.js';

/** Between them, these take every plural form of every language. */
const SAMPLES = [0, 1, 2, 3, 5, 11, 21, 100, 1.5];

/** Signs in daily use that `Intl` does not write. */
const LOCAL_SIGNS: Record<string, string[] | undefined> = {
  CHF: ['Fr.', 'SFr.'],
  CNY: ['元'],
  INR: ['Rs.'],
  ISK: ['kr.'],
  JPY: ['円'],
  KRW: ['원'],
  RUB: ['руб.', 'р.'],
  TRY: ['TL'],
  USD: ['US$'],
  VND: ['đ', 'VNĐ'],
};

const undotted = (word: string): string => word.replace(/\.$/, '');

function wordsOf(lang: string, options: Intl.NumberFormatOptions, samples = SAMPLES): string[] {
  const format = new Intl.NumberFormat(lang, options);
  return samples
    .flatMap((sample) => format.formatToParts(sample))
    .filter(({ type }) => /^(currency|unit|percentSign)$/.test(type))
    .map(({ value }) => tidy(value));
}

const longestFirst = (words: string[]): string[] =>
  [...new Set(words)].filter(Boolean).sort((a, b) => b.length - a.length);

/** Those of the field's own currency or unit. Another currency's amount is another amount. */
export function ownAffixes(lang: string, { options, suffix }: NumberWriter): string[] {
  const ways: Intl.NumberFormatOptions[] = [
    { currencyDisplay: 'symbol', unitDisplay: 'short' },
    { currencyDisplay: 'narrowSymbol', unitDisplay: 'narrow' },
    { currencyDisplay: 'name', unitDisplay: 'long' },
    { currencyDisplay: 'name', minimumFractionDigits: 0 },
    { currencyDisplay: 'code' },
  ];
  const words = [lang, 'en', 'en-CA'].flatMap((each) =>
    ways.flatMap((way) => wordsOf(each, { ...options, ...way })),
  );
  words.push(...(LOCAL_SIGNS[options.currency?.toUpperCase() ?? ''] ?? []));
  if (options.style === 'percent') words.push('٪');
  return longestFirst([...words, ...words.map(undotted), tidy(suffix)]);
}

/** For a field with no currency: the signs of all, in lower case, each with a currency that has it. */
export const currencySigns = /* @__PURE__ */ memoize((lang: string) => {
  const currencies = new Map<string, string>();
  for (const currency of Intl.supportedValuesOf('currency')) {
    const symbols = wordsOf(lang, { style: 'currency', currency }, [1]);
    for (const sign of [currency, ...symbols, ...(LOCAL_SIGNS[currency] ?? [])].map(clean)) {
      currencies.set(sign, currency).set(undotted(sign), currency);
    }
  }
  return { signs: longestFirst([...currencies.keys()]), currencies };
});

const OF_DATA = /^[kmgtp]?i?b(ps|\/s)?$/i;
/** Milli or mega, before a unit whose own sign is a capital. Nobody means megalitres by ML. */
const MILLI_OR_MEGA = /^[mM](?!L$)\p{Lu}\p{Ll}?$/u;

/** Signs in a case that comes from no Caps Lock and no first capital, such as pA, and Mm, Ms or Mg. */
const IN_OWN_CASE = /^(\p{Ll}\p{Lu}|M[glms])$/u;

/** Letter case makes no difference, except where it tells two units apart: MB and Mb, MW and mW. */
function isSpellingOf(typed: string, affix: string): boolean {
  if (typed.toLowerCase() !== affix.toLowerCase()) return false;
  const isLowerCase = typed === typed.toLowerCase();
  if (OF_DATA.test(affix)) {
    // "mb" is the sign of no unit, but "kb" is a kilobit.
    return typed.includes('B') === affix.includes('B') || (isLowerCase && /^[mgtp]/.test(typed));
  }
  if (typed === affix || isLowerCase) return true;
  if (MILLI_OR_MEGA.test(affix)) return typed.startsWith(affix.charAt(0));
  return !IN_OWN_CASE.test(typed);
}

/** A number's text without its affixes, and the affixes as they were typed. */
export interface Stripped {
  /** More than one if a dot can be either the end of a sign or a decimal point. */
  numbers: string[];
  taken: string[];
}

/** In "Rs.500" and "S/.50" the dot ends the sign. In "$.50" it is a point, and in "₹.50" either. */
function afterSign(sign: string, rest: string): string[] {
  if (!sign || !rest.startsWith('.')) return [rest];
  const isCents = /^\.\d\d?$/.test(rest);
  const isWord = /[\p{L}\p{M}/]$/u.test(sign);
  const mayBePoint = !isWord || (isCents && /^[A-Z]{3}$/.test(sign));
  const mayEndSign = isWord || (/(?![$£])\p{Sc}$/u.test(sign) && !(isCents && sign === '€'));
  return [...(mayBePoint ? [rest] : []), ...(mayEndSign ? [rest.slice(1)] : [])];
}

/** Takes one of `affixes` off each end. A minus or a bracket may be outside them. */
export function stripAffixes(text: string, affixes: string[]): Stripped {
  const [, open = '', inner = '', close = ''] = /^([-+( ]*)(.*?)([-) ]*)$/.exec(text) ?? [];
  const find = (cut: (length: number) => string): string => {
    const affix = affixes.find((each) => isSpellingOf(cut(each.length), each));
    return affix ? cut(affix.length) : '';
  };
  const start = find((length) => inner.slice(0, length));
  const end = find((length) => inner.slice(-length));
  const rest = inner.slice(start.length, inner.length - end.length);
  return {
    numbers: afterSign(start, rest).map((number) => open + number + close),
    taken: [start, end].filter(Boolean),
  };
}

/** What stands beside a number and is none of `affixes`, if it looks like a unit or a currency. */
export function foreignAffix(text: string, affixes: string[]): string | undefined {
  const ends = /^[-+( ]*(\D*?)[- ]*\d(?:[\d .,'٫٬]*\d)? ?(\D*?)[-) ]*$/.exec(text)?.slice(1) ?? [];
  return ends.find(
    (end) => /[\p{L}\p{Sc}%‰°]/u.test(end) && !affixes.some((each) => isSpellingOf(end, each)),
  );
}

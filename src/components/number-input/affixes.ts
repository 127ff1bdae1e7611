/** The signs and words that may stand before or after a number. */
import { remember } from '../../core/remember.js';
import { clean } from '../../form/notation/clean.js';
import type { NumberWriter } from './number-format.js';

/** Between them, these take every plural form of every language. */
const SAMPLES = [0, 1, 2, 3, 5, 11, 21, 100, 1.5];

/** Signs in daily use that `Intl` does not write. */
const LOCAL_SIGNS: Record<string, string[] | undefined> = {
  CHF: ['fr.', 'sfr.'],
  CNY: ['元'],
  INR: ['rs.'],
  JPY: ['円'],
  KRW: ['원'],
  RUB: ['руб.', 'р.'],
  TRY: ['tl'],
};

const undotted = (words: string[]): string[] => words.map((word) => word.replace(/\.$/, ''));

function wordsOf(lang: string, options: Intl.NumberFormatOptions, samples = SAMPLES): string[] {
  const format = new Intl.NumberFormat(lang, options);
  return samples
    .flatMap((sample) => format.formatToParts(sample))
    .filter(({ type }) => /^(currency|unit|percentSign)$/.test(type))
    .map(({ value }) => clean(value));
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
  // Japanese has a yen sign of its own width.
  const narrow = words.map((word) => word.normalize('NFKC'));
  const wide = words.map((word) => word.replace('¥', '￥'));
  return longestFirst([...words, ...undotted(words), ...narrow, ...wide, clean(suffix)]);
}

/** For a field with no currency. */
export const currencyWords = /* @__PURE__ */ remember((lang: string): string[] => {
  const words = Intl.supportedValuesOf('currency').flatMap((currency) => [
    clean(currency),
    ...wordsOf(lang, { style: 'currency', currency }, [1]),
    ...(LOCAL_SIGNS[currency] ?? []),
  ]);
  return longestFirst([...words, ...undotted(words), 'us$']);
});

/** `text` without one of `affixes` at each end. A sign or a bracket may be outside them. */
export function stripAffixes(text: string, affixes: string[]): string {
  const [, open = '', inner = '', close = ''] = /^([-+( ]*)(.*?)([-) ]*)$/.exec(text) ?? [];
  const sign = affixes.find((affix) => inner.startsWith(affix)) ?? '';
  // In "Rs.500" and "S/.50" the dot ends the sign, and in "$.50" it does not.
  const start = sign.length + Number(/[\p{L}\p{M}/]$/u.test(sign) && inner[sign.length] === '.');
  const end = affixes.find((affix) => inner.endsWith(affix))?.length ?? 0;
  return open + inner.slice(start, inner.length - end) + close;
}

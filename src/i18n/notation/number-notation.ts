import { currencySigns, foreignAffix, ownAffixes, stripAffixes } from './affixes.js';
import { cellsOf, tidy } from './clean.js';
import { everydayDecimals } from './currencies.js';
import { knownOrEnglish, memoize } from './intl.js';
import { sole, UNREADABLE, type Notation, type Reading } from './notation.js';
import { marksOf, readDigits, toDecimal, type Digits, type Marks } from './number-digits.js';
import { numberWriter, type NumberStyle, type NumberWriter } from './number-format.js';
import { readSigns, type Signed } from './number-signs.js';

/** Longer than the longest double with all its groups and decimals. */
const MAX_LENGTH = 600;

class NumberReader {
  readonly #lang: string;
  readonly #style: NumberStyle;
  readonly #step: string;
  readonly #writer: NumberWriter;
  readonly #marks: Marks;
  readonly #ownAffixes: string[];

  constructor(lang: string, style: NumberStyle, step: string) {
    this.#lang = lang;
    this.#style = style;
    this.#step = step;
    this.#writer = numberWriter(lang, style);
    this.#marks = marksOf(lang, this.#writer.options);
    this.#ownAffixes = ownAffixes(knownOrEnglish(lang), this.#writer);
  }

  read(typed: string): Reading {
    if (cellsOf(typed).length > 1) return { cause: 'cells' };
    const text = tidy(typed);
    if (text.length > MAX_LENGTH) return UNREADABLE;

    const isBare = this.#style.format === 'decimal';
    const { numbers, taken } = stripAffixes(text, isBare ? this.#signsIn(text) : this.#ownAffixes);
    const money = isBare ? taken[0] : this.#writer.options.currency;
    const context = { lang: this.#lang, typed, isMoney: !!money };
    const readings = numbers.flatMap((number) => {
      const signed = readSigns(number, context);
      return signed ? this.#valuesOf(signed, money).map((value) => ({ value })) : [];
    });

    // What the field itself has written leaves no doubt.
    const own = readings.find(({ value }) => tidy(this.#writer.write(value)) === text);
    if (own) return own;
    const sign = !readings.length && !isBare && foreignAffix(text, this.#ownAffixes);
    return sign ? { cause: 'unit', sign } : sole(readings, (value) => this.#spell(value));
  }

  /** A field with no currency takes the sign of any. */
  #signsIn(text: string): string[] {
    // 50¢ is not fifty, and 5k is no amount of kina.
    if (!/\d/.test(text) || /¢|\d ?[a-z]$/i.test(text)) return [];
    const symbols = text.match(/\p{Sc}/u) ?? [];
    const hasWords = /\p{L}/u.test(text.replace(/(?<=\d)e[-+]?\d/i, ''));
    return [...(hasWords ? currencySigns(knownOrEnglish(this.#lang)).signs : []), ...symbols];
  }

  #valuesOf(signed: Signed, money: string | undefined): string[] {
    const exponent = signed.exponent - (this.#style.format === 'percent' ? 2 : 0);
    return this.#digitsOf(signed, money)
      .flatMap((digits) => toDecimal(digits, exponent) ?? [])
      .flatMap((value) =>
        signed.signs.map((sign) => (sign < 0 && value !== '0' ? `-${value}` : value)),
      );
  }

  #digitsOf({ digits, hasNoCents }: Signed, money: string | undefined): Digits[] {
    const marks = this.#marks;
    const asWhole = (): Digits[] =>
      readDigits(digits, { ...marks, decimals: ['٫'], groups: [...marks.groups, '.', ','] });
    if (hasNoCents && asWhole().length) return asWhole();
    const ways = readDigits(digits, marks);
    const isDoubtful = ways.some(({ fraction }) => money && this.#mayBeThousands(fraction, money));
    return isDoubtful ? [...ways, ...asWhole()] : ways;
  }

  /**
   * Whether three decimals are more than the money has, and so may be thousands, written the way of
   * another country: "15,000 VND". In "$1.005" they are left to the step, which refuses them.
   */
  #mayBeThousands(fraction: string, money: string): boolean {
    const step = Number(this.#step);
    const isFinerThanCents = step > 0 && Number(step.toFixed(2)) !== step;
    if (fraction.length !== 3 || isFinerThanCents) return false;
    const currency =
      this.#writer.options.currency ??
      currencySigns(knownOrEnglish(this.#lang)).currencies.get(money.toLowerCase());
    const decimals = currency ? everydayDecimals(currency) : 2;
    if (decimals !== 2) return decimals < 2;
    return fraction.endsWith(/^any$/i.test(this.#step) ? '000' : '0');
  }

  /** With no groups and no zeros to spare, which is what left the doubt. */
  #spell(value: string): string {
    const format = this.#style.format === 'percent' ? 'percent' : 'decimal';
    const style = { format, of: '', fractionDigits: 0, grouping: false } as const;
    return numberWriter(this.#lang, style).write(value);
  }
}

/** Made on first use: most fields on a page are never typed into. */
const readerOf = /* @__PURE__ */ memoize(
  (lang: string, style: NumberStyle, step: string) => new NumberReader(lang, style, step),
);

/** `step` is the field's, and tells whether an amount may have more decimals than its currency. */
export function numberNotation(lang: string, style: NumberStyle, step = ''): Notation {
  return {
    format: (value) => numberWriter(lang, style).write(value),
    read: (text) => readerOf(lang, style, step).read(text),
  };
}

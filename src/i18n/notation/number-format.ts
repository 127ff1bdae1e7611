import { isoDecimals } from './currencies.js';
import { digitsOf, isKnown, knownOrEnglish, memoize } from './intl.js';

export const NUMBER_FORMATS = ['decimal', 'currency', 'percent', 'unit'] as const;
export type NumberFormat = (typeof NUMBER_FORMATS)[number];

export interface NumberStyle {
  format: NumberFormat;
  /** The code of the currency, or the name of the unit. */
  of: string;
  /** The fewest decimals to show, or -1 for the format's own. */
  fractionDigits: number;
  grouping: boolean;
}

/** The most that `Intl` shows. The text is never rounded, or it would hide part of the value. */
export const MOST_DECIMALS = 100;

export interface NumberWriter {
  /** What `Intl` is asked for. */
  options: Intl.NumberFormatOptions;
  /** Follows the number, for a unit or a currency that `Intl` does not know. */
  suffix: string;
  /** How many decimals a value has, unless a step says otherwise. */
  decimals: number;
  /** The decimal mark that it writes. */
  decimal: string;
  /** The group separator that it writes, or `''`. */
  group: string;
  write(value: string): string;
}

const NARROW_SPACE = '\u202f';

/** `options`, unless `Intl` refuses them. */
function accepted(options: Intl.NumberFormatOptions): Intl.NumberFormatOptions {
  try {
    new Intl.NumberFormat('en', options);
    return options;
  } catch {
    return {};
  }
}

/** English text, changed so that it means the same whichever the reader's decimal mark is. */
const inAnyLanguage = (text: string): string =>
  text
    .replace(/(?<=\d),/g, NARROW_SPACE)
    .replace(/(?<![\d\u202f])[1-9]\d{0,2}\.\d{3}(?!\d)/, '$&0');

export const numberWriter = /* @__PURE__ */ memoize(
  (lang: string, style: NumberStyle): NumberWriter => {
    const locale = knownOrEnglish(lang);
    const options = accepted({ style: style.format, [style.format]: style.of });
    const suffix = options.style ? '' : style.of;
    const asked = style.fractionDigits < 0 ? undefined : Math.min(style.fractionDigits | 0, 20);
    const usual = new Intl.NumberFormat(locale, options).resolvedOptions().minimumFractionDigits;
    const decimals = asked ?? (options.currency ? isoDecimals(options.currency) : 0);

    const formatOf = memoize((more: Intl.NumberFormatOptions, least: number) => {
      return new Intl.NumberFormat(locale, {
        ...more,
        minimumFractionDigits: least,
        // The most that Node 20 takes.
        maximumFractionDigits: 20,
        ...accepted({ maximumFractionDigits: MOST_DECIMALS }),
        numberingSystem: digitsOf(locale),
        useGrouping: style.grouping && 'auto',
      });
    });
    const shown = (text: string): string => (isKnown(lang) ? text : inAnyLanguage(text));

    const write = (value: string): string => {
      // As text, a number keeps digits that a double has no room for.
      const number = value as Intl.StringNumericLiteral;
      // A whole amount of forints is shown with no decimals, and any other with both.
      const least = Number.isInteger(Number(value)) ? (asked ?? usual ?? 0) : decimals;
      const text = shown(formatOf(options, least).format(number));
      // Arabic and Hebrew have words for one and two of a unit, with no digit in them.
      if (!/\p{Nd}/u.test(text)) return formatOf({}, least).format(number);
      return suffix ? `${text}\u00a0${suffix}` : text;
    };

    const parts = formatOf(options, 1).formatToParts(1e6);
    const mark = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
    const group = isKnown(lang) ? mark('group') : mark('group') && NARROW_SPACE;
    return { options, suffix, decimals, decimal: mark('decimal'), group, write };
  },
);

import { remember } from '../../core/remember.js';
import { digitsOf } from '../../form/notation/intl.js';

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
  decimals: number;
  /** The group separator that it writes, or `''`. */
  group: string;
  write(value: string): string;
}

/** `options`, unless `Intl` refuses them. */
function accepted(options: Intl.NumberFormatOptions): Intl.NumberFormatOptions {
  try {
    new Intl.NumberFormat('en', options);
    return options;
  } catch {
    return {};
  }
}

export const numberWriter = /* @__PURE__ */ remember(
  (lang: string, style: NumberStyle): NumberWriter => {
    const options = accepted({ style: style.format, [style.format]: style.of });
    const suffix = options.style ? '' : style.of;
    const usual = new Intl.NumberFormat(lang, options).resolvedOptions().minimumFractionDigits ?? 0;
    const decimals = style.fractionDigits < 0 ? usual : Math.min(style.fractionDigits | 0, 20);
    const formatWith = (more: Intl.NumberFormatOptions): Intl.NumberFormat =>
      new Intl.NumberFormat(lang, {
        ...more,
        minimumFractionDigits: decimals,
        // The most that Node 20 takes.
        maximumFractionDigits: 20,
        ...accepted({ maximumFractionDigits: MOST_DECIMALS }),
        numberingSystem: digitsOf(lang),
        useGrouping: style.grouping && 'auto',
      });
    const intl = formatWith(options);

    const write = (value: string): string => {
      // As text, a number keeps digits that a double has no room for.
      const number = value as Intl.StringNumericLiteral;
      const text = intl.format(number);
      // Arabic and Hebrew have words for one and two of a unit, with no digit in them.
      if (!/\p{Nd}/u.test(text)) return formatWith({}).format(number);
      return suffix ? `${text}\u00a0${suffix}` : text;
    };
    const group = intl.formatToParts(1e6).find(({ type }) => type === 'group')?.value ?? '';
    return { options, suffix, decimals, group, write };
  },
);

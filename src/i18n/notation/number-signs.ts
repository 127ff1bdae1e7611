/** Reads what stands around the digits of a number, where a dash is not always a minus. */

export interface SignContext {
  lang: string;
  /** The text as it was typed, with each dash still of its own kind. */
  typed: string;
  isMoney: boolean;
}

export interface Signed {
  digits: string;
  exponent: number;
  /** 1 or -1, or both if a dash may be no minus. */
  signs: number[];
  /** Whether it ends as "5,-" does, which says that the amount is whole. */
  hasNoCents: boolean;
}

/** In Europe "5,-", in India "5/-" and in Kenya "5/=" are five and no cents. */
const NO_CENTS = /(?<=\d)([.,:/])(?:-+|=) ?$/;
const LONG_DASH = /[‒–—―]/;

/** On a price tag, "–,99" is ninety-nine cents. The Swiss write "-.50" for the same. */
function mayStandForZero(digits: string, { lang, typed, isMoney }: SignContext): boolean {
  if (!/^[.,]\d\d$/.test(digits) || typed.includes('−')) return false;
  if (/-(CH|LI)\b/.test(lang) || /chf|fr/i.test(typed)) return true;
  const hasComma = digits.startsWith(',');
  return LONG_DASH.test(typed) ? hasComma || isMoney : hasComma && isMoney;
}

/** Ledgers write "5.00-" for minus five. But in "¥10,000-" and "$20-" the dash ends the amount. */
function mayEndAmount(digits: string, { lang, typed, isMoney }: SignContext): boolean {
  const hasCents = /[.,]\d\d?$/.test(digits);
  return LONG_DASH.test(typed) || /^(ja|ko|zh)\b/.test(lang) || (isMoney && !hasCents);
}

export function readSigns(text: string, context: SignContext): Signed | undefined {
  const [ending = '', mark = ''] = NO_CENTS.exec(text) ?? [];
  const [, before = '', digits = '', exponent = '0', after = ''] =
    /^([-+( ]*)([^e]*?)(?:e([-+]?\d+))?([-) ]*)$/i.exec(
      text.slice(0, text.length - ending.length),
    ) ?? [];
  const shapes: Record<string, number[] | undefined> = {
    '#': [1],
    '+#': [1],
    '(#)': [-1],
    '-#': mayStandForZero(digits, context) ? [1, -1] : [-1],
    '#-': mayEndAmount(digits, context) ? [1, -1] : [-1],
  };
  const signs = shapes[`${before}#${after}`.replaceAll(' ', '')];
  return signs && { digits, exponent: Number(exponent), signs, hasNoCents: /[.,]/.test(mark) };
}

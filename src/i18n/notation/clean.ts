const DIGIT = /\p{Nd}/u;

/** Full, half and small widths, and units in one character, such as ℃ and ㎏. */
const OTHER_FORMS = /[\uff01-\uffee\ufe50-\ufe6b\u3380-\u33df℃℉₨ℓµᵉʳ]+/g;

/** Unicode keeps each script's digits in a row, from zero up. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** NFKC would go too far with a power: it turns 10² into 102, and ㎡ into m2. */
const usualForm = (text: string): string =>
  text.normalize('NFKC').replace(/[23]/g, (power) => (power === '2' ? '²' : '³'));

/** Typed or pasted text in one spelling: ASCII digits, one kind of space, dash and apostrophe. */
export function tidy(text: string): string {
  return (
    text
      .replace(/\p{Cf}/gu, '')
      .replace(/\p{Nd}/gu, digitValue)
      .replace(OTHER_FORMS, usualForm)
      // Unicode counts these as dashes, but they say "from" and "to", and never "minus".
      .replace(/[〜〰]/g, '~')
      .replace(/[\p{Pd}−]/gu, '-')
      // What the keys for a minus and a point give while an input method is on.
      .replace(/(?<!\p{L})ー/gu, '-')
      .replace(/(?<=\d)。/g, '.')
      .replace(/[‘’ʼ´]/g, "'")
      .replace(/\s+/g, ' ')
      .trim()
  );
}

/** The same in lower case. */
export const clean = (text: string): string => tidy(text).toLowerCase();

/** The cells and lines of `text` that are not empty. `tidy` would run them together. */
export const cellsOf = (text: string): string[] =>
  text.split(/[\t-\r\u0085\u2028\u2029]/).filter(tidy);

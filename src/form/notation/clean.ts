const DIGIT = /\p{Nd}/u;
/** How far the full-width forms of East Asian keyboards are from ASCII. */
const FULL_WIDTH = 0xfee0;

/** Unicode keeps each script's digits in a row, from zero up. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/**
 * Typed or pasted text in one spelling: ASCII digits, one kind of space, dash and apostrophe, no
 * invisible marks, lower case. NFKC would go too far, and turn 10² into 102.
 */
export function clean(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH))
    .replace(/\p{Nd}/gu, digitValue)
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/[‘’ʼ´]/g, "'")
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}

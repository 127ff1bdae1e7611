/** Text as it is compared, and as it is set into a sentence. */

/** `text` as a search compares it: in lower case, and without accents. */
export const fold = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();

/**
 * Gives text that is put into a right-to-left sentence a direction of its own. Without it,
 * `2026 report.pdf` shows as `report.pdf 2026`, and a minus sign goes to the wrong side.
 */
export const isolate = (text: string): string => `\u2068${text}\u2069`;

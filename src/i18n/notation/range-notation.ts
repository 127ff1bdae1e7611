/** A first and a last date. As one value they are written `2026-03-01/2026-03-05`. */
import { cellsOf, clean } from './clean.js';
import { fieldsIn, type DateFields } from './date-fields.js';
import { formatDate, spellDate } from './date-format.js';
import { dateOfFields, inOwnWordsOrEnglish, type Limits } from './date-notation.js';
import { UNCLEAR } from './date-orders.js';
import { UNREADABLE, hasValue, sole, type Notation, type Reading } from './notation.js';

const MAX_LENGTH = 200;

/** "From", and the "until" that comes last in Japanese and Korean. */
const AROUND =
  /^(?:(?:from|between|vo[mn]|d[eu]|d[ae]l|desde|van|od|från|fra|от?|с) |[从從自])|(?:まで|까지)$/g;
const UNTIL =
  / (?:to|through|thru|(?:un)?till?|and|bis(?: zum)?|(?:jusqu')?au|al?|hasta(?: el)?|até|tot(?: en met)?|t\/m|do|до|по|تا|إلى|עד) | ?(?:[-~至到]|から|부터) ?/g;
/** These join two whole dates, but do not make a range of "3/4/2026 10". */
const BETWEEN = / ?[,;/] ?| /g;

interface Cut {
  first: string;
  last: string;
  /** Whether one end may leave out what it shares with the other. */
  mayShare: boolean;
}

/** A dash or a space is also found inside a date, so each is tried as the one between the two. */
function cutsOf(text: string): Cut[] {
  const hasDashInDate = (text.match(/(?<! )-(?! )/g) ?? []).length > 1;
  return [UNTIL, BETWEEN].flatMap((joints) =>
    [...text.matchAll(joints)].map(({ 0: joint, index }) => ({
      first: text.slice(0, index),
      last: text.slice(index + joint.length),
      mayShare: joints === UNTIL && !(joint === '-' && hasDashInDate),
    })),
  );
}

/** In "1–5 March" and "March 1–5" the two days are neighbours, or the month is not of both. */
function canShare(first: DateFields, last: DateFields): boolean {
  if (first.order === UNCLEAR || last.order === UNCLEAR) return false;
  if (!first.m) return first.order === 'd' && last.order.startsWith('dm');
  return !!last.m || (first.order.endsWith('md') && last.order.startsWith('d'));
}

const completed = (end: DateFields, { y, m, era }: DateFields): DateFields => ({
  ...(y && { y }),
  ...(m && { m }),
  ...end,
  era: end.era ?? era,
});

export function rangeNotation(lang: string, limits: Limits = {}): Notation {
  function rangeOf(first: DateFields, last: DateFields, mayShare: boolean): Reading {
    const isWhole = [first, last].every(({ order }) => order.length === 3);
    if (!isWhole && !(mayShare && canShare(first, last))) return UNREADABLE;
    const start = dateOfFields(completed(first, last), lang, limits);
    const end = dateOfFields(completed(last, first), lang, limits);
    if (!hasValue(start)) return start;
    if (!hasValue(end)) return end;
    return start.value <= end.value ? { value: `${start.value}/${end.value}` } : UNREADABLE;
  }

  const readingsOf = ({ first, last, mayShare }: Cut, wordsLang: string): Reading[] =>
    fieldsIn(first, lang, wordsLang).flatMap((start) =>
      fieldsIn(last, lang, wordsLang).map((end) => rangeOf(start, end, mayShare)),
    );

  const writeWith = (write: typeof formatDate) => (range: string) =>
    range
      .split('/')
      .map((value) => write(value, lang))
      .join(' – ');

  return {
    format: writeWith(formatDate),
    read(typed) {
      if (typed.length > MAX_LENGTH) return UNREADABLE;
      const [first = '', last, ...more] = cellsOf(typed).map(clean);
      if (more.length) return { cause: 'cells' };
      const cuts = last ? [{ first, last, mayShare: false }] : cutsOf(first.replace(AROUND, ''));
      const readings = inOwnWordsOrEnglish(lang, (wordsLang) =>
        cuts.flatMap((cut) => readingsOf(cut, wordsLang)),
      );
      return sole(readings, writeWith(spellDate));
    },
  };
}

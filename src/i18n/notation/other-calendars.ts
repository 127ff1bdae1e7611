/** Where people use another calendar beside the Gregorian one, they may write that one's years. */
import { isKnown, languageOf, memoize } from './intl.js';

/** What a word such as "AD" says of a year. */
export type Era = 'gregorian' | 'buddhist' | 'other';

export interface TypedYear {
  digits: string;
  era: Era | undefined;
  /** Whether it stands beside the name of a Gregorian month. */
  hasMonthName: boolean;
}

interface Calendar {
  name: string;
  /** This year, as it counts. */
  now: number;
  /** How far from now a year must be to be none of its own. */
  span: number;
}

const BUDDHIST_LEAD = 543;
/** How near to now a year of two digits must be to tell which calendar it is of. */
const NEAR = 10;

/** The calendar of forms and documents. Engines disagree on some of these, or lack the language. */
const OFFICIAL: [locales: RegExp, calendar: string][] = [
  [/^th\b/, 'buddhist'],
  [/^(fa|ps)\b/, 'persian'],
  [/^ar-SA\b/, 'islamic-umalqura'],
  [/^zh\b.*-TW\b/, 'roc'],
];

/** Those that the readers of a language also know. Bengali years are close to Islamic ones. */
const ALSO_KNOWN: Record<string, string | undefined> = {
  ar: 'islamic-umalqura',
  bn: 'islamic-umalqura',
  ckb: 'persian',
  he: 'hebrew',
  id: 'islamic-umalqura',
  km: 'buddhist',
  lo: 'buddhist',
  ms: 'islamic-umalqura',
  my: 'buddhist',
  ur: 'islamic-umalqura',
};

const thisYear = (): number => new Date().getFullYear();

function calendarNamed(name: string | undefined): Calendar | undefined {
  if (!name || /^(gregory|iso8601)$/.test(name)) return undefined;
  const parts = new Intl.DateTimeFormat('en', { year: 'numeric', calendar: name }).formatToParts();
  return { name, now: Number(parts.find(({ type }) => type === 'year')?.value), span: 150 };
}

const calendarsOf = /* @__PURE__ */ memoize((lang: string) => {
  const byEngine = isKnown(lang) ? new Intl.DateTimeFormat(lang).resolvedOptions().calendar : '';
  const [, byTable] = OFFICIAL.find(([locales]) => locales.test(lang)) ?? [];
  // Nepal's years are only 57 ahead, so just those beyond the near future can be told apart.
  const nepali = { name: 'bikram', now: thisYear() + 57, span: 57 - NEAR };
  return {
    official: calendarNamed(byEngine) ?? calendarNamed(byTable),
    other: languageOf(lang) === 'ne' ? nepali : calendarNamed(ALSO_KNOWN[languageOf(lang)]),
  };
});

/** The other calendar that someone may mean `year` to be of. */
export function calendarOfYear(year: number, lang: string): string | undefined {
  const { official, other } = calendarsOf(lang);
  return [official, other].find((each) => each && Math.abs(year - each.now) <= each.span)?.name;
}

/** The year that ends in `digits` and is near `now`, if there is one. */
const near = (digits: string, now: number): number | undefined =>
  [-100, 0, 100]
    .map((century) => now - (now % 100) + century + Number(digits))
    .find((year) => Math.abs(year - now) <= NEAR);

/**
 * The Gregorian digits for a year as it was typed. Two stay two where no other calendar is official.
 * There are none for a calendar with other months, such as the Persian one, or where it is unclear.
 */
export function gregorianDigits(
  { digits, era, hasMonthName }: TypedYear,
  lang: string,
): string | undefined {
  if (era === 'gregorian') return digits;
  if (era === 'other') return undefined;
  if (era === 'buddhist') {
    const year = Number(digits.length === 2 ? `25${digits}` : digits);
    return calendarOfYear(year, 'th') && String(year - BUDDHIST_LEAD);
  }

  const { official } = calendarsOf(lang);
  const isShort = official && digits.length === 2;
  const year = isShort ? (near(digits, thisYear()) ?? near(digits, official.now)) : Number(digits);
  if (year === undefined) return undefined;
  const calendar = calendarOfYear(year, lang);
  if (calendar === 'buddhist') return String(year - BUDDHIST_LEAD);
  if (calendar && (calendar === official?.name || !hasMonthName)) return undefined;
  return isShort ? String(year) : digits;
}

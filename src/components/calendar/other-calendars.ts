/** Where the locale's own calendar is not the Gregorian one, people may write that one's years. */
import { remember } from '../../core/remember.js';

const BUDDHIST_LEAD = 543;
/** How far from now a year must be to be none of the other calendar. */
const SPAN = 150;
/** How near to now a year of two digits must be to tell which calendar it is of. */
const NEAR = 10;

const ownCalendar = /* @__PURE__ */ remember((lang: string) => {
  // Engines disagree on the calendar of Saudi Arabia, where both are in use.
  const calendar = lang.startsWith('ar-SA') ? 'islamic-umalqura' : undefined;
  const format = new Intl.DateTimeFormat(lang, {
    year: 'numeric',
    numberingSystem: 'latn',
    calendar,
  });
  const year = format.formatToParts().find(({ type }) => type === 'year');
  const name = format.resolvedOptions().calendar;
  return /^(gregory|iso8601)$/.test(name) ? undefined : { name, now: Number(year?.value) };
});

/**
 * The Gregorian year that someone means by `year`. There is none for a calendar with other months,
 * such as the Persian one.
 */
export function gregorianYear(year: number, lang: string): number | undefined {
  const own = ownCalendar(lang);
  if (!own || !(Math.abs(year - own.now) <= SPAN)) return year;
  return own.name === 'buddhist' ? year - BUDDHIST_LEAD : undefined;
}

/** The same for a year as it is typed, or `''`. Two digits stay two where they are Gregorian. */
export function gregorianDigits(digits: string, lang: string): string {
  const own = ownCalendar(lang);
  if (!own) return digits;
  const near = (now: number): number | undefined =>
    [-100, 0, 100]
      .map((century) => now - (now % 100) + century + Number(digits))
      .find((year) => Math.abs(year - now) <= NEAR);
  const short = (): number | undefined => near(new Date().getFullYear()) ?? near(own.now);
  const year = digits.length === 4 ? Number(digits) : digits.length === 2 && short();
  return (year ? gregorianYear(year, lang)?.toString().padStart(4, '0') : '') ?? '';
}

/** Where the locale's own calendar is not the Gregorian one, people may write that one's years. */
import { remember } from '../../core/remember.js';

const BUDDHIST_LEAD = 543;
/** How far from now a year must be to be none of the other calendar. */
const SPAN = 150;

const ownCalendar = /* @__PURE__ */ remember((lang: string) => {
  const format = new Intl.DateTimeFormat(lang, { year: 'numeric', numberingSystem: 'latn' });
  const year = format.formatToParts().find(({ type }) => type === 'year');
  return { name: format.resolvedOptions().calendar, now: Number(year?.value) };
});

/**
 * The Gregorian year that someone means by `year`. There is none for a calendar with other months,
 * such as the Persian one.
 */
export function gregorianYear(year: number, lang: string): number | undefined {
  const { name, now } = ownCalendar(lang);
  if (/^(gregory|iso8601)$/.test(name) || !(Math.abs(year - now) <= SPAN)) return year;
  return name === 'buddhist' ? year - BUDDHIST_LEAD : undefined;
}

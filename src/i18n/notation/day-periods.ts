/** The words for parts of the day, such as "pm" and "at night", and the hours that each can mean. */
import { HOUR } from '../clock.js';
import { dateFormat } from './intl.js';
import { lettersOf } from './vocabulary.js';

const hoursFrom = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

const HOURS = /* @__PURE__ */ hoursFrom(0, 23);
export const AM = /* @__PURE__ */ hoursFrom(0, 11);
export const PM = /* @__PURE__ */ hoursFrom(12, 23);

function periodsWith(lang: string, options: Intl.DateTimeFormatOptions): [string, number[]][] {
  const format = dateFormat(lang, { ...options, hour: 'numeric', hourCycle: 'h12' });
  const found = new Map<string, number[]>();
  for (const hour of HOURS) {
    const parts = format.formatToParts(hour * HOUR);
    const word = lettersOf(parts.find(({ type }) => type === 'dayPeriod')?.value ?? '');
    found.set(word, [...(found.get(word) ?? []), hour]);
  }
  return [...found];
}

/**
 * People disagree on when the night starts and ends. So of the two hours that a number can be, a
 * part of the day takes the one that is clearly nearer to it: "2 at night", and "11 at night".
 */
function widened(hours: number[]): number[] {
  if (hours.length >= 12) return hours;
  // "12 in the morning" is midnight to some and noon to others, so it has both.
  if (hours.every((hour) => hour > 2 && hour < 12)) return hoursFrom(0, 12);
  if (hours.includes(15) && hours.every((hour) => hour >= 12)) return hoursFrom(12, 22);

  // A night may last until dawn, but "6 at night" is no nearer to that than to the evening.
  const core = hours.includes(23) ? hours.filter((hour) => hour <= 3 || hour >= 12) : hours;
  const distance = (from: number): number =>
    Math.min(...core.map((hour) => 12 - Math.abs(12 - Math.abs(hour - from))));
  const isClear = (hour: number): boolean =>
    distance((hour + 12) % 24) - distance(hour) >= (hour % 12 ? 2 : 3);
  return HOURS.filter((hour) => hours.includes(hour) || isClear(hour));
}

/** Those that `Intl` writes. The halves of the day come first, since a word can be of both kinds. */
export function dayPeriods(lang: string): [word: string, hours: number[]][] {
  const ways = [{ minute: 'numeric' }, {}, { dayPeriod: 'long' }, { dayPeriod: 'short' }] as const;
  return ways
    .flatMap((way) => periodsWith(lang, way))
    .map(([word, hours]) => [word, widened(hours)]);
}

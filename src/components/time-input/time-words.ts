import { remember } from '../../core/remember.js';
import { dateFormat } from '../../form/notation/intl.js';
import { lettersOf, Vocabulary } from '../../form/notation/vocabulary.js';
import { HOUR } from './clock.js';

/**
 * The hours that a part of the day has, such as "pm". Or, for a word such as "h" or "min", how many
 * numbers must have come before it.
 */
export type TimeWord = number[] | number;

const HOURS = /* @__PURE__ */ Array.from({ length: 24 }, (_, hour) => hour);
const half = (isLate: boolean): number[] => HOURS.filter((hour) => hour >= 12 === isLate);

/** CLDR 48 writes AM and PM in Korean, and keeps these words for parts of the daylight alone. */
const KOREAN: [string, number[]][] = [
  ['오전', /* @__PURE__ */ half(false)],
  ['오후', /* @__PURE__ */ half(true)],
];

/** What people write beside the hour, the minute and the second, beyond what `Intl` does. */
const UNITS = [
  "at h hr hrs hs u uur uhr kl klo o'clock ч 時 时 点 點 시",
  'm min 分 분',
  's sec 秒 초',
];

/**
 * People disagree on when the night starts and ends. So of the two hours that a number can be, a
 * part of the day takes the one that is nearer to it: "2 at night", and "11 at night".
 */
function hoursNear(hours: number[]): number[] {
  // A morning reaches back to midnight, and never into the afternoon.
  if (hours.every((hour) => hour > 2 && hour < 12)) return half(false);
  const distance = (from: number): number =>
    Math.min(...hours.map((hour) => 12 - Math.abs(12 - Math.abs(hour - from))));
  return HOURS.filter((hour) => distance(hour) < distance((hour + 12) % 24));
}

function partsOfDay(lang: string, options: Intl.DateTimeFormatOptions): Map<string, number[]> {
  const format = dateFormat(lang, { ...options, hour: 'numeric', hourCycle: 'h12' });
  const found = new Map<string, number[]>();
  for (const hour of HOURS) {
    const parts = format.formatToParts(hour * HOUR);
    const word = lettersOf(parts.find(({ type }) => type === 'dayPeriod')?.value ?? '');
    found.set(word, [...(found.get(word) ?? []), hour]);
  }
  return found;
}

export const timeWords = /* @__PURE__ */ remember((lang: string): Vocabulary<TimeWord> => {
  const words = new Vocabulary<TimeWord>();
  const known = new Set<string>();
  // There, "9h30p" has hours and minutes.
  const isVietnamese = /^vi\b/.test(lang);
  if (isVietnamese) for (const word of ['p', 'ph', 'phút']) words.add(word, 2);
  const english: [string, number[]][] = ['am', 'pm', ...(isVietnamese ? [] : ['a', 'p'])].map(
    (word) => [word, half(word.startsWith('p'))],
  );
  const ways = [{ minute: 'numeric' }, {}, { dayPeriod: 'long' }] as const;
  const fromIntl = ways.flatMap((way) => [...partsOfDay(lang, way)]);
  for (const [word, hours] of [...(/^ko\b/.test(lang) ? KOREAN : []), ...fromIntl, ...english]) {
    if (!known.has(word)) words.add(word, hoursNear(hours));
    known.add(word);
  }

  UNITS.forEach((list, index) => {
    for (const word of list.split(' ')) words.add(word, index && index + 1);
  });
  for (const way of [
    {},
    { minute: 'numeric' },
    { minute: 'numeric', second: 'numeric' },
  ] as const) {
    for (const hourCycle of ['h12', 'h23'] as const) {
      let numbers = 0;
      const parts = dateFormat(lang, { ...way, hour: 'numeric', hourCycle }).formatToParts(
        9 * HOUR,
      );
      for (const { type, value } of parts) {
        if (type === 'literal') words.add(value, numbers > 1 ? numbers : 0);
        else if (type !== 'dayPeriod') numbers++;
      }
    }
  }
  return words;
});

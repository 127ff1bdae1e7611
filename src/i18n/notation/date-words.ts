import { dateOf, dayOf, weekdayOf } from '../day.js';
import { gregorianEra } from './date-format.js';
import { dateFormat, memoize } from './intl.js';
import type { Era } from './other-calendars.js';
import { lettersOf, listed, Vocabulary } from './vocabulary.js';

export type Field = 'y' | 'm' | 'd';

/** What a word says of a date. Some say nothing, as "the" does. */
export interface DateWord {
  month?: number;
  weekday?: number;
  era?: Era;
  /** What the number before it must be, as the "th" of "4th" says. */
  follows?: Field;
  /** What the number after it must be. */
  precedes?: Field;
  /** It is a word of those who write the day before the month. */
  isDayFirst?: boolean;
  /** It stands between a date and its time. */
  leadsToTime?: boolean;
}

/** Words that are read in any language. */
const COMMON: [words: string, meaning: DateWord][] = [
  ['the, on', {}],
  ['of, le, den, de, del', { isDayFirst: true }],
  ['r, г, р, года, року, roku', { follows: 'y', isDayFirst: true }],
  ['年, 년', { follows: 'y' }],
  ['月, 월', { follows: 'm' }],
  ['st, nd, rd, th, er, º, ª, 日, 号, 號, 일', { follows: 'd' }],
  ['năm', { precedes: 'y' }],
  ['tháng, thg', { precedes: 'm' }],
  ['ngày', { precedes: 'd' }],
  ['AD, CE, ค.ศ., 西暦, 公元, 西元, 서기', { era: 'gregorian' }],
  ['BE, พ.ศ.', { era: 'buddhist' }],
  ['AH, AP, BC, BCE, 令和, 平成, 昭和, 大正, 民國, 民国, هـ, هـ.ش, ش', { era: 'other' }],
];

const FILLER: DateWord = {};
const ENGLISH = 'jan feb mar apr may jun jul aug sep oct nov dec';
const SHORTEST = 3;
const WIDTHS = ['long', 'short'] as const;

/** A name can change its ending beside a day, as in Polish, so it is looked up in each company. */
const COMPANIES: Intl.DateTimeFormatOptions[] = [
  {},
  { day: 'numeric', year: 'numeric' },
  { day: 'numeric', year: 'numeric', weekday: 'long' },
  { day: 'numeric', year: 'numeric', weekday: 'short' },
];

/** `word`, and it cut short to no fewer than `least` letters. */
const startsOf = (word: string, least: number): string[] =>
  Array.from({ length: Math.max(word.length - least, 0) + 1 }, (_, cut) =>
    word.slice(0, word.length - cut),
  );

/** All that `Intl` writes in the dates of a year, sorted by what it is. */
function wordsOfIntl(lang: string) {
  const months = new Map<string, Set<number>>();
  const weekdays = new Map<string, Set<number>>();
  const others = new Set<string>();
  const formats = [
    ...WIDTHS.flatMap((month) => COMPANIES.map((company) => ({ ...company, month }))),
    { dateStyle: 'long' } as const,
    { dateStyle: 'full' } as const,
    { day: '2-digit', month: '2-digit', year: 'numeric' } as const,
  ].map((options) => dateFormat(lang, options));

  for (let month = 1; month <= 12; month++) {
    // These twelve days fall on all seven weekdays.
    const day = dayOf(2026, month, 1);
    for (const { type, value } of formats.flatMap((each) => each.formatToParts(dateOf(day)))) {
      const word = lettersOf(value);
      // In "3月" and "tháng 3" it is the number that names the month.
      const isMonth = type === 'month' && !/\p{Nd}/u.test(value);
      if (isMonth) months.set(word, new Set(months.get(word)).add(month));
      else if (type === 'weekday')
        weekdays.set(word, new Set(weekdays.get(word)).add(weekdayOf(day)));
      else others.add(word);
    }
  }
  return { months, weekdays, others };
}

/** Such as "at" and "um". */
function wordsBeforeTime(lang: string): string[] {
  const parts = dateFormat(lang, { dateStyle: 'long', timeStyle: 'short' }).formatToParts(0);
  const start = parts.findIndex(({ type }) => type === 'hour' || type === 'dayPeriod');
  const joint = parts[start - 1];
  return joint?.type === 'literal' ? joint.value.split(/[\s,]+/) : [];
}

function addWeekdays(words: Vocabulary<DateWord>, names: Map<string, Set<number>>): void {
  const meanings = Array.from({ length: 8 }, (_, weekday) => ({ weekday }));
  for (const [name, weekdays] of names) {
    for (const start of startsOf(name, SHORTEST + 1)) {
      for (const weekday of weekdays) words.add(start, meanings[weekday] as DateWord);
    }
  }
}

function addMonths(words: Vocabulary<DateWord>, names: Map<string, Set<number>>): void {
  const meanings = Array.from({ length: 13 }, (_, month) => ({ month }));
  const add = (word: string, month: number): void => {
    words.add(word, meanings[month] as DateWord);
  };
  for (const [name, months] of names) {
    for (const start of startsOf(name, SHORTEST)) {
      // Czech June is the start of July.
      if (start !== name && names.has(start)) continue;
      for (const month of months) add(start, month);
      // In Finnish "mar" starts November, but it may be an English March.
      const english = ENGLISH.split(' ').indexOf(start) + 1;
      if (english && start !== name) add(start, english);
    }
  }
  // German without an umlaut at hand, and as spreadsheets shorten it.
  for (const word of names.has('marz') ? ['maerz', 'mrz'] : []) add(word, 3);
}

/** The words that `Intl` writes in a date, and names cut short as people do: "Sept". */
export const dateWords = /* @__PURE__ */ memoize((lang: string): Vocabulary<DateWord> => {
  const words = new Vocabulary<DateWord>();
  const { months, weekdays, others } = wordsOfIntl(lang);
  for (const [list, meaning] of COMMON) for (const word of listed(list)) words.add(word, meaning);
  words.add(gregorianEra(lang), { era: 'gregorian' });
  for (const word of others) if (!words.meaningsOf(word).length) words.add(word, FILLER);
  for (const word of wordsBeforeTime(lang)) words.add(word, { leadsToTime: true });

  addWeekdays(words, weekdays);
  addMonths(words, months);
  return words;
});

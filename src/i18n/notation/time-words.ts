import { HOUR } from '../clock.js';
import { AM, dayPeriods, PM } from './day-periods.js';
import { dateFormat, knownOrEnglish, languageOf, memoize } from './intl.js';
import { COMMON_PHRASES, PHRASES, type TimePhrases } from './time-phrases.js';
import { listed, Vocabulary } from './vocabulary.js';

/** What a word says of a time, and where it can stand. */
export interface TimeWord {
  /** The hours that a part of the day has. */
  hours?: number[];
  /** Noon and midnight need no number. */
  namesHour?: boolean;
  /** The minutes that it adds to a whole hour. */
  adds?: number;
  /** Before all numbers, after all, or either. Without this it may be between them too. */
  side?: 'start' | 'end' | 'either';
  /** How many numbers must have come before it, as two have before "min". */
  numbersBefore?: number;
}

function meaningsOf(phrases: TimePhrases): [list: string | undefined, meaning: TimeWord][] {
  const offsets = (side: 'start' | 'end', lists = {}): [string, TimeWord][] =>
    Object.entries<string>(lists).map(([minutes, list]) => [list, { adds: Number(minutes), side }]);
  return [
    [phrases.am, { hours: AM, side: 'either' }],
    [phrases.pm, { hours: PM, side: 'either' }],
    [phrases.noon, { hours: [12], namesHour: true, side: 'either' }],
    [phrases.midnight, { hours: [0], namesHour: true, side: 'either' }],
    [phrases.at, { side: 'start' }],
    [phrases.oClock, { numbersBefore: 1 }],
    [phrases.minute, { numbersBefore: 2 }],
    ...offsets('start', phrases.before),
    ...offsets('end', phrases.after),
  ];
}

/** What `Intl` writes around the numbers of a time, such as "Uhr" and "min". */
function addLiterals(words: Vocabulary<TimeWord>, lang: string): void {
  const ways = [{}, { minute: 'numeric' }, { minute: 'numeric', second: 'numeric' }] as const;
  for (const way of ways) {
    for (const hourCycle of ['h12', 'h23'] as const) {
      const format = dateFormat(lang, { ...way, hour: 'numeric', hourCycle });
      let numbersBefore = 0;
      for (const { type, value } of format.formatToParts(9 * HOUR)) {
        if (type === 'literal') words.add(value, numbersBefore > 1 ? { numbersBefore } : {});
        else if (type !== 'dayPeriod') numbersBefore++;
      }
    }
  }
}

export const timeWords = /* @__PURE__ */ memoize((lang: string): Vocabulary<TimeWord> => {
  const words = new Vocabulary<TimeWord>();
  for (const phrases of [COMMON_PHRASES, PHRASES[languageOf(lang)] ?? {}]) {
    for (const [list, meaning] of meaningsOf(phrases)) {
      for (const word of listed(list)) words.add(word, meaning);
    }
  }
  for (const word of listed('s, sec, 秒, 초')) words.add(word, { numbersBefore: 3 });

  const periods = [...dayPeriods(knownOrEnglish(lang)), ['am', AM], ['pm', PM]] as const;
  for (const [word, hours] of periods) {
    if (!words.meaningsOf(word).some((each) => each.hours))
      words.add(word, { hours, side: 'either' });
  }
  // Only last, since "à 12h30" is not at night. In Vietnamese, "9h30p" has hours and minutes.
  if (languageOf(lang) !== 'vi') {
    words.add('a', { hours: AM, side: 'end' });
    words.add('p', { hours: PM, side: 'end' });
  }
  addLiterals(words, knownOrEnglish(lang));
  return words;
});

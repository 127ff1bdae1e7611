import { remember } from '../../core/remember.js';
import { dateFormat } from '../../form/notation/intl.js';
import { lettersOf, Vocabulary } from '../../form/notation/vocabulary.js';
import { dateOf, dayOf, weekdayOf } from '../calendar/day.js';

/** A month's name, a weekday's, or with neither a word that says nothing, such as "of". */
export interface DateWord {
  month?: number;
  weekday?: number;
  /** What the number before it must be, as the "th" of "4th" says. */
  follows?: 'y' | 'm' | 'd';
}

const FILLER: DateWord = {};
const FILLERS = 'of the le den de del r г р ngày tháng năm พศ';
const MARKERS = { y: '年 년', m: '月 월', d: 'st nd rd th er º ª 日 号 일' };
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

/** The words that `Intl` writes in a date, and months cut short as people do: "Sept". */
export const dateWords = /* @__PURE__ */ remember((lang: string): Vocabulary<DateWord> => {
  const words = new Vocabulary<DateWord>();
  const markers = new Set<string>();
  for (const follows of ['y', 'm', 'd'] as const) {
    for (const word of MARKERS[follows].split(' ')) {
      words.add(word, { follows });
      markers.add(lettersOf(word));
    }
  }
  const weekdays = Array.from({ length: 8 }, (_, weekday) => ({ weekday }));
  const names = new Map<string, Set<DateWord>>();
  const formats = [
    ...WIDTHS.flatMap((month) => COMPANIES.map((company) => ({ ...company, month }))),
    { dateStyle: 'long' } as const,
    { dateStyle: 'full' } as const,
    { day: '2-digit', month: '2-digit', year: 'numeric' } as const,
  ].map((options) => dateFormat(lang, options));

  for (let month = 1; month <= 12; month++) {
    const meaning = { month };
    // These twelve days fall on all seven weekdays.
    const day = dayOf(2026, month, 1);
    for (const { type, value } of formats.flatMap((each) => each.formatToParts(dateOf(day)))) {
      const key = lettersOf(value);
      // In "3月" and "tháng 3" it is the number that names the month.
      const isMonth = type === 'month' && !/\p{Nd}/u.test(value);
      if (isMonth) names.set(key, new Set(names.get(key)).add(meaning));
      else if (type === 'weekday') {
        for (const start of startsOf(key, SHORTEST + 1))
          words.add(start, weekdays[weekdayOf(day)] as DateWord);
      } else if (!markers.has(key)) words.add(key, FILLER);
    }
  }
  for (const [name, meanings] of names) {
    for (const start of startsOf(name, SHORTEST)) {
      // Czech June is the start of July.
      if (start !== name && names.has(start)) continue;
      for (const meaning of meanings) words.add(start, meaning);
      // In Finnish "mar" starts November, but it may be an English March.
      const month = ENGLISH.split(' ').indexOf(start) + 1;
      if (month && start !== name) words.add(start, { month });
    }
  }
  // German without an umlaut at hand, and as spreadsheets shorten it.
  for (const word of names.has('marz') ? ['maerz', 'mrz'] : []) words.add(word, { month: 3 });
  for (const word of FILLERS.split(' ')) words.add(word, FILLER);
  return words;
});

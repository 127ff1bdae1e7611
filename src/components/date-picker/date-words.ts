import { remember } from '../../core/remember.js';
import { dateFormat } from '../../form/notation/intl.js';
import { lettersOf, Vocabulary } from '../../form/notation/vocabulary.js';
import { dateOf, dayOf, weekdayOf } from '../calendar/day.js';

/** A month's name, a weekday's, or with neither a word that says nothing, such as "of". */
export interface DateWord {
  month?: number;
  weekday?: number;
}

const FILLER: DateWord = {};
const FILLERS = 'of the st nd rd th er le den de r г р º ª 年 月 日 号 년 월 일';
const SHORTEST = 3;
const WIDTHS = ['long', 'short'] as const;

/** A name can change its ending beside a day, as in Polish, so it is looked up in each company. */
const COMPANIES: Intl.DateTimeFormatOptions[] = [
  {},
  { day: 'numeric', year: 'numeric' },
  { day: 'numeric', year: 'numeric', weekday: 'long' },
  { day: 'numeric', year: 'numeric', weekday: 'short' },
];

/** The words that `Intl` writes in a date, and months cut short as people do: "Sept". */
export const dateWords = /* @__PURE__ */ remember((lang: string): Vocabulary<DateWord> => {
  const words = new Vocabulary<DateWord>();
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
      if (type === 'weekday') words.add(key, weekdays[weekdayOf(day)] as DateWord);
      // In "3月" and "tháng 3" it is the number that names the month.
      else if (type !== 'month' || /\p{Nd}/u.test(value)) words.add(key, FILLER);
      else names.set(key, new Set(names.get(key)).add(meaning));
    }
  }
  for (const [name, meanings] of names) {
    for (let end = Math.min(SHORTEST, name.length); end <= name.length; end++) {
      const start = name.slice(0, end);
      // Czech June is the start of July.
      if (start !== name && names.has(start)) continue;
      for (const meaning of meanings) words.add(start, meaning);
    }
  }
  // German without an umlaut at hand, and as spreadsheets shorten it.
  for (const word of names.has('marz') ? ['maerz', 'mrz'] : []) words.add(word, { month: 3 });
  for (const word of FILLERS.split(' ')) words.add(word, FILLER);
  return words;
});

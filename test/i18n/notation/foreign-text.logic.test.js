/**
 * Text that one locale, calendar or kind of field wrote is, in any other, read as its author meant,
 * truly valid there too, or refused. What is valid in a locale is asked of `Intl`, not of our code.
 */
import { describe, it } from 'node:test';
import { expect } from 'chai';
import * as fc from 'fast-check';
import { SEED, effort } from '../../support/random.js';
import { NOTATIONS } from './cases.js';

/** No engine has the last. Chromium lacks `is` and `ne` too, and has a stub of `az`. */
const LOCALES =
  `en-US en-GB en-IN en-CA en-ZA de de-CH fr fr-CA es es-MX pt-BR it nl pl cs hu fi sv da
  ru tr ar ar-EG ar-SA fa he hi bn th vi id ja ko zh zh-TW is ne az qaa`.split(/\s+/);

const CALENDARS = {
  th: 'buddhist',
  fa: 'persian',
  'ar-SA': 'islamic-umalqura',
  he: 'hebrew',
  ja: 'japanese',
  'zh-TW': 'roc',
};

const MONTH = { month: 'long', calendar: 'gregory', timeZone: 'UTC' };
const KNOWN = LOCALES.filter(
  (lang) =>
    Intl.DateTimeFormat.supportedLocalesOf(lang).length &&
    new Date(0).toLocaleDateString(lang, MONTH) !== 'M01',
);

const oneOf = (values) => fc.constantFrom(...values);
const latin = { numberingSystem: 'latn' };

const numbers = fc
  .record({
    lang: oneOf(KNOWN),
    units: fc.oneof(fc.integer({ min: -9999, max: 9999 }), fc.nat(999_999_999)),
    decimals: fc.nat(3),
    currency: oneOf([undefined, undefined, 'EUR', 'USD', 'JPY', 'VND']),
  })
  .map(({ lang, units, decimals, currency }) => {
    const style = currency ? { style: 'currency', currency } : { minimumFractionDigits: decimals };
    const format = new Intl.NumberFormat(lang, { ...latin, ...style });
    const number = units / 10 ** format.resolvedOptions().minimumFractionDigits;
    return { kind: 'number', lang, currency, value: String(number), text: format.format(number) };
  });

const DATE_STYLES = [
  ...['short', 'medium', 'long', 'full'].map((dateStyle) => ({ dateStyle })),
  {},
  { dateStyle: 'long', timeStyle: 'short' },
  { dateStyle: 'short', timeStyle: 'medium' },
];

/** A year of two digits could be of any century, so these are all near. */
const moments = fc.date({
  min: new Date('2020-01-01'),
  max: new Date('2033-12-31'),
  noInvalidDate: true,
});

const dateText = (date, lang, style) =>
  date.toLocaleString(lang, { ...latin, ...style, timeZone: 'UTC' });

const dates = fc
  .record({ lang: oneOf(KNOWN), date: moments, style: oneOf(DATE_STYLES), isOwn: fc.boolean() })
  .map(({ lang, date, style, isOwn }) => {
    const calendar = (isOwn && CALENDARS[lang]) || 'gregory';
    const format = new Intl.DateTimeFormat(lang, { ...latin, ...style, calendar, timeZone: 'UTC' });
    return {
      kind: 'date',
      lang,
      value: date.toISOString().slice(0, 10),
      text: format.format(date),
    };
  });

/** These have no value as a date, so they must be refused as one. */
const partsOfDates = fc
  .record({
    lang: oneOf(KNOWN),
    date: moments,
    style: oneOf([
      { month: 'numeric', day: 'numeric', hour: '2-digit' },
      { month: 'short', day: 'numeric', weekday: 'short' },
      { month: 'numeric', day: 'numeric', weekday: 'short' },
      { month: 'long', day: 'numeric', hour: 'numeric', minute: '2-digit' },
      { month: 'long', year: 'numeric' },
    ]),
  })
  .map(({ lang, date, style }) => ({
    kind: 'part',
    lang,
    text: dateText(date, lang, { ...style, calendar: 'gregory' }),
  }));

const times = fc
  .record({
    lang: oneOf(KNOWN),
    minutes: fc.nat(24 * 60 - 1),
    style: oneOf([{}, { hour12: true }, { hourCycle: 'h12', dayPeriod: 'long' }]),
  })
  .map(({ lang, minutes, style }) => {
    const date = new Date(minutes * 60_000);
    const text = dateText(date, lang, { hour: 'numeric', minute: '2-digit', ...style });
    return { kind: 'time', lang, value: date.toISOString().slice(11, 16), text };
  });

const digitRuns = (text) => (text.match(/\d+/g) ?? []).map(Number);

/** Whether the reader's locale could have written the digits of `text` for `value`. */
const IS_VALID_IN = {
  number(lang, text, value) {
    const [digits] = /\d(?:.*\d)?/.exec(text.replace(/\s/g, ' '));
    // Before two digits, a point or a comma can be nothing else.
    if (/^\d+[.,]\d\d$/.test(digits)) return Math.abs(value) === Number(digits.replace(',', '.'));
    // Where groups are of two, people write them in threes as well.
    const group = (1e6).toLocaleString(lang, latin).match(/\D/)[0];
    if (Math.abs(value).toLocaleString('en').replaceAll(',', group) === digits) return true;
    return [0, 1, 2, 3].some((minimumFractionDigits) =>
      ['always', false].some((useGrouping) => {
        const options = { ...latin, minimumFractionDigits, useGrouping };
        return Math.abs(value).toLocaleString(lang, options).replace(/\s/g, ' ') === digits;
      }),
    );
  },

  date(lang, text, value) {
    const [date] = /\d+(\D+)\d+\1\d+|\d{8}|\d{6}/.exec(text) ?? [''];
    if (/\p{L}/u.test(date)) return false;
    return ['gregory', CALENDARS[lang]].some((calendar) =>
      ['numeric', '2-digit'].some((year) => {
        const style = { year, month: '2-digit', day: '2-digit', calendar };
        const own = dateText(new Date(value), lang, style);
        const isCompact = own.replace(/\D/g, '') === date;
        return isCompact || String(digitRuns(own)) === String(digitRuns(date));
      }),
    );
  },

  // Everywhere, people type 9.30 and 930 for 9:30.
  time: (lang, text, value) =>
    /^\d\d?([.,:]?\d\d){0,2}$/.test(text) &&
    !(lang.startsWith('en') && /^0[.,]/.test(text)) &&
    value.replaceAll(':', '').replace(/^0+|(00)+$/g, '') ===
      text.replace(/\D/g, '').replace(/^0+|(00)+$/g, ''),
};

/** A date that starts with a year of four digits means that year, wherever no other calendar is used. */
const isIsoOrder = (text, value) =>
  !/^\D*\p{L}/u.test(text) && String(digitRuns(text).slice(0, 3)) === String(digitRuns(value));

function misreadings(texts, kind) {
  const readers = fc.record({ written: texts, lang: oneOf(LOCALES), isAtHome: fc.boolean() });
  const samples = fc.sample(readers, { seed: SEED, numRuns: effort(1500, 30_000), unbiased: true });
  const wrong = [];
  let read = 0;
  for (const { written, lang: other, isAtHome } of samples) {
    const lang = isAtHome ? written.lang : other;
    const field = kind === 'number' && written.currency ? ['currency', written.currency] : [];
    const { value } = NOTATIONS[kind](lang, ...field).read(written.text);
    if (value === undefined) continue;
    read++;
    const isMeant = written.kind === kind && value === written.value;
    // Where the engine lacks the language, what has just one reading in English is valid too.
    const locales = KNOWN.includes(lang) ? [lang] : ['en-GB', 'en-US'];
    const isValid = () =>
      locales.some((each) => IS_VALID_IN[kind](each, written.text, value)) ||
      (kind === 'date' && isIsoOrder(written.text, value));
    const mayDiffer = lang !== written.lang || written.kind !== kind;
    if (!isMeant && !(mayDiffer && isValid())) {
      wrong.push(`${written.text} of ${written.lang} is ${value} in ${lang}`);
    }
  }
  return { shareRead: read / samples.length, wrong: wrong.slice(0, 12).join('\n') };
}

describe('text from elsewhere', () => {
  const TEXTS = { number: numbers, date: dates, time: times };
  for (const kind of Object.keys(TEXTS)) {
    it(`is a ${kind} as its author meant, as it is meant here, or not at all`, () => {
      const { shareRead, wrong } = misreadings(TEXTS[kind], kind);
      expect(wrong).to.equal('');
      expect(shareRead).to.be.above(0.4);
    });

    it(`is no ${kind} if it is of another kind, unless it is a true ${kind} too`, () => {
      const others = Object.values({ ...TEXTS, [kind]: partsOfDates });
      expect(misreadings(fc.oneof(...others), kind).wrong).to.equal('');
    });
  }
});

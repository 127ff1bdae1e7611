/** What a field shows, it must read back as the same value, in every locale. */
import { describe, it } from 'node:test';
import { expect } from 'chai';
import * as fc from 'fast-check';
import { dateNotation } from '../../../src/i18n/notation/date-notation.ts';
import { rangeNotation } from '../../../src/i18n/notation/range-notation.ts';
import { numberNotation } from '../../../src/i18n/notation/number-notation.ts';
import { calendarOfYear } from '../../../src/i18n/notation/other-calendars.ts';
import { timeNotation } from '../../../src/i18n/notation/time-notation.ts';
import { SEED, effort } from '../../support/random.js';

const LOCALES =
  `en-US en-GB en-IN en-CA en-ZA de de-CH de-AT fr fr-CA fr-CH es es-MX pt-BR pt-PT it nl
  pl cs sk hu fi sv nb da ru uk bg hr sr lt lv et ro el tr ar ar-EG ar-SA fa he ur hi bn mr ne ta my
  th vi id ja ko zh zh-TW sw am`.split(/\s+/);

/** A decimal in its shortest spelling. */
const decimals = fc
  .tuple(fc.boolean(), fc.bigInt(0n, 10n ** 12n), fc.nat(9999))
  .map(([isNegative, whole, fraction]) => {
    const digits = `${whole}.${String(fraction).padStart(4, '0')}`.replace(/\.?0*$/, '');
    return isNegative && digits !== '0' ? `-${digits}` : digits;
  });

const days = (min, max) =>
  fc
    .date({ min: new Date(min), max: new Date(max), noInvalidDate: true })
    .map((date) => date.toISOString().slice(0, 10));
const dates = fc.oneof(days('1900-01-01', '2100-12-31'), days('0001-01-01', '9999-12-31'));

const times = (length) =>
  fc.nat(86_399_999).map((time) => new Date(time).toISOString().slice(11, 11 + length));

const STYLES = [
  ['decimal', ''],
  ['percent', ''],
  ...['EUR', 'USD', 'JPY', 'CHF', 'KWD', 'INR'].map((code) => ['currency', code]),
  ...['kilogram', 'celsius', 'mile-per-hour', 'day', 'px'].map((unit) => ['unit', unit]),
];

/** The samples that `read` does not give back after `write`. */
function misses(arbitrary, write, read, runs = 40) {
  const numRuns = effort(runs, runs * 20);
  return fc.sample(arbitrary, { seed: SEED, numRuns }).flatMap((value) => {
    const text = write(value);
    return String(read(text)) === String(value) ? [] : [`${value} → ${text} → ${read(text)}`];
  });
}

const valueBy = (notation) => (text) => notation.read(text).value;
const own = (arbitrary, notation, runs) =>
  misses(arbitrary, notation.format, valueBy(notation), runs).slice(0, 1);

describe('format, then parse', () => {
  for (const lang of LOCALES) {
    it(`numbers in ${lang}`, () => {
      const found = STYLES.flatMap(([format, of]) =>
        own(decimals, numberNotation(lang, { format, of, fractionDigits: -1, grouping: true })),
      );
      expect(found.join('\n')).to.equal('');
    });

    it(`dates in ${lang}`, () => {
      const notation = dateNotation(lang);
      const parse = valueBy(notation);
      const written = (options) => (value) =>
        new Date(value).toLocaleDateString(lang, {
          ...options,
          timeZone: 'UTC',
          calendar: 'gregory',
        });
      const found = [
        ...own(dates, notation),
        ...misses(
          dates.filter((date) => !calendarOfYear(parseInt(date), lang)),
          String,
          parse,
        ),
        ...['medium', 'long', 'full'].flatMap((dateStyle) =>
          misses(days('1900-01-01', '2100-12-31'), written({ dateStyle }), parse).slice(0, 1),
        ),
        ...own(
          fc.tuple(dates, dates).map((ends) => ends.sort().join('/')),
          rangeNotation(lang),
          10,
        ),
      ];
      expect(found.join('\n')).to.equal('');
    });

    it(`times in ${lang}`, () => {
      const found = ['', '12', '24'].flatMap((hours) => [
        ...own(times(5), timeNotation(lang, { hours, seconds: false })),
        ...own(times(8), timeNotation(lang, { hours, seconds: true })),
        ...own(
          times(12).filter((time) => !time.endsWith('000')),
          timeNotation(lang, { hours, seconds: true }),
        ),
      ]);
      expect(found.join('\n')).to.equal('');
    });
  }
});

/** Whatever text they are given, the notations answer with a valid value or with none. */
import { describe, it } from 'node:test';
import { expect } from 'chai';
import * as fc from 'fast-check';
import { dateNotation } from '../../../src/i18n/notation/date-notation.ts';
import { rangeNotation } from '../../../src/i18n/notation/range-notation.ts';
import { numberNotation } from '../../../src/i18n/notation/number-notation.ts';
import { timeNotation } from '../../../src/i18n/notation/time-notation.ts';
import { endless, holds, options, textOf } from '../../support/random.js';

const lang = fc.constantFrom(
  'en-US',
  'de',
  'fr',
  'de-CH',
  'ar-EG',
  'fa',
  'he',
  'hi',
  'ja',
  'th',
  'tr',
);
const DIGITS = [
  '0',
  '1',
  '2',
  '3',
  '9',
  '12',
  '31',
  '000',
  '2026',
  '٣',
  '３',
  '\ud835\udfd8',
  '\ud800',
];

const NOTATIONS = {
  number: {
    pieces: [
      ...DIGITS,
      '.',
      ',',
      ' ',
      "'",
      '-',
      '+',
      '(',
      ')',
      'e',
      'E308',
      '%',
      '€',
      '٫',
      '\u200f',
    ],
    format: /^-?\d+(\.\d+)?(e[+-]?\d+)?$/,
    of: (lang, variant) =>
      numberNotation(lang, {
        format: ['decimal', 'percent', 'currency'][variant],
        of: 'EUR',
        fractionDigits: -1,
        grouping: true,
      }),
  },
  date: {
    pieces: [
      ...DIGITS,
      '.',
      '/',
      '-',
      ' ',
      ',',
      'mar',
      'May',
      'th',
      '年',
      '月',
      '日',
      'T10:00',
      '2026-02-2',
    ],
    format: /^\d{4,}-\d\d-\d\d$/,
    of: (lang) => dateNotation(lang),
  },
  time: {
    pieces: [...DIGITS, ':', '.', ' ', 'am', 'p.m.', 'h', '24', '60', 'noon', '午後', '時', 'م'],
    format: /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,3})?)?$/,
    of: (lang, variant) => timeNotation(lang, { hours: ['', '12', '24'][variant], seconds: false }),
  },
};

describe('notations under random text', () => {
  for (const [kind, { pieces, format, of }] of Object.entries(NOTATIONS)) {
    it(`read a ${kind} as a valid value or as none, and read it the same once it is shown`, () => {
      let read = 0;
      holds(1500, lang, fc.nat(2), textOf(pieces, 6), (lang, variant, text) => {
        const notation = of(lang, variant);
        const value = notation.read(text).value;
        if (value === undefined) return;
        read++;
        expect(value).to.match(format);
        const again = notation.read(notation.format(value)).value;
        expect(kind === 'time' ? again.padEnd(8, ':00') : again).to.equal(
          kind === 'time' ? value.padEnd(8, ':00') : value,
        );
      });
      expect(read).to.be.above(options(1500).numRuns / 150);
    });

    it(`refuse an endless ${kind}`, () => {
      for (const text of endless(pieces))
        expect(of('en-US', 0).read(text).value).to.equal(undefined);
    });
  }

  it('read a range of dates as its ends or as none', () => {
    const pieces = [...NOTATIONS.date.pieces, ' – ', ' to ', '~', '3/4/2026', '2026-05-06'];
    holds(500, lang, textOf(pieces, 5), (lang, text) => {
      for (const end of rangeNotation(lang).read(text).value?.split('/') ?? [])
        expect(end).to.match(NOTATIONS.date.format);
    });
    for (const text of endless(pieces))
      expect(rangeNotation('en').read(text).value).to.equal(undefined);
  });
});

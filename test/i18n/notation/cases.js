/** Tables of text as people type and paste it. */
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { dateNotation } from '../../../src/i18n/notation/date-notation.ts';
import { numberNotation } from '../../../src/i18n/notation/number-notation.ts';
import { rangeNotation } from '../../../src/i18n/notation/range-notation.ts';
import { timeNotation } from '../../../src/i18n/notation/time-notation.ts';

/** Each takes a language, and the number a format, its currency or unit, and a step. */
export const NOTATIONS = {
  number: (lang, format = 'decimal', of = '', step = '') =>
    numberNotation(lang, { format, of, fractionDigits: -1, grouping: true }, step),
  date: (lang) => dateNotation(lang),
  range: (lang) => rangeNotation(lang),
  time: (lang) => timeNotation(lang, { hours: '', seconds: false }),
};

/** For any cause. A row may name the cause instead. */
export const REFUSED = 'refused';

/** A row has a field, such as `de currency EUR`, then a value or a refusal, then texts. */
export function table(title, kind, rows) {
  describe(title, () => {
    for (const [field, expected, ...texts] of rows) {
      it(`in ${field}: ${expected} for ${JSON.stringify(texts[0])}`, () => {
        const notation = NOTATIONS[kind](...field.split(' '));
        const outcomeOf = (text) => {
          const { value, cause } = notation.read(text);
          return value ?? (expected === REFUSED ? REFUSED : cause);
        };
        const wrong = texts.filter((text) => outcomeOf(text) !== expected);
        expect(wrong.map((text) => `${text} → ${outcomeOf(text)}`).join('\n')).to.equal('');
      });
    }
  });
}

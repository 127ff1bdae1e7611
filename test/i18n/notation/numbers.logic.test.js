/** Numbers that are easy to misread. */
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { numberWriter } from '../../../src/i18n/notation/number-format.ts';
import { NOTATIONS, REFUSED, table } from './cases.js';

table('cells of a spreadsheet', 'number', [
  ['en', 'cells', '100\n200', '12\t345', '100\r\n200\r\n', '1\u2028000', '-\t5', '1\t\t000'],
  ['fr currency EUR', 'cells', '1\t234,50', '5\t€'],
  ['en', '100', '100\n', '100\r\n', '\t100\t\n', '\n100'],
]);

table('more decimals than the currency has', 'number', [
  ['vi currency VND', 'ambiguous', '15,000 VND', '15,000', '15,500đ', '150,250'],
  ['vi currency VND', '15000', '15.000 ₫', '15.000đ', '15000 VNĐ', '15.000,00'],
  ['vi', 'ambiguous', '15,000 VND', '15,500 ₫'],
  ['en currency JPY', 'ambiguous', '1.000', '¥1.500'],
  ['id currency IDR', 'ambiguous', 'Rp 15,000'],
  ['de currency EUR', 'ambiguous', '1,000', '1,500 €', '€12,340'],
  ['en currency USD', 'ambiguous', '$1.000', '2.500'],
  ['en currency IQD', 'ambiguous', '15.000'],
  ['en', 'ambiguous', '€1.000', '1.500 EUR'],
  ['en currency USD', '1.005', '1.005', '$1.005'],
  ['en currency USD', '1234.5', '1234.500', '1,234.500'],
  ['en currency USD', '0.5', '0.500'],
  ['en currency KWD', '1.5', '1.500', 'KWD 1.500'],
  ['de currency EUR 0.001', '1.79', '1,790 €'],
  ['de currency EUR any', '1.79', '1,790 €'],
  ['de currency EUR any', 'ambiguous', '1,000 €'],
  ['de', '1.5', '1,500'],
]);

table('a dash or a dot that is no minus and no point', 'number', [
  [
    'ja currency JPY',
    'ambiguous',
    '¥10,000-',
    '￥１０，０００－',
    '10,000ー',
    '10,000−',
    '10,000円-',
  ],
  ['ja currency JPY', '10000', '¥10,000.-', '¥10,000,-'],
  ['ja', 'ambiguous', '10,000-'],
  ['ja', REFUSED, '1000〜', '〜1000', '1000～', '100、200'],
  ['en currency USD', 'ambiguous', '$20-', '20—', '–.99'],
  ['en currency USD', '-20', '20.00-', '-$20', '–20'],
  ['en currency USD', '-0.99', '-.99', '−.99'],
  ['en', 'ambiguous', '5–'],
  ['en', '-0.99', '–.99'],
  ['en', '1234', '1.234,-', '1,234.-', '1,234/='],
  ['de currency EUR', 'ambiguous', '–,99 €', '-,99', '€ —,99'],
  ['de currency EUR', '-0.99', '-0,99 €', '−,99'],
  ['de currency EUR', '5', '5,– €', '5,--'],
  ['de', '-0.25', '-,25'],
  ['de-CH currency CHF', '5.5', '5.50.-'],
  ['en currency CHF', 'ambiguous', 'CHF -.50'],
  ['en-IN currency INR', 'ambiguous', '₹.50', '₹.1500', 'INR.50'],
  ['en-IN currency INR', '1500', '₹.1,500', 'INR.1500'],
  ['it currency EUR', '500', '€.500,00', '€. 500'],
  ['en currency EUR', '0.5', '€.50'],
]);

table('another unit', 'number', [
  ['en unit megabit', 'unit', '5 MB', '5mB', '5 Gb', '5 megabytes'],
  ['en unit megabit', '5', '5 Mb', '5mb', '5 MEGABITS'],
  ['en unit megabyte', 'unit', '5 Mb', '5 Mbit'],
  ['en unit megabyte', '5', '5 MB', '5 mb'],
  ['en unit kilobyte', 'unit', '5 kb', '5 Kb'],
  ['en unit kilobyte', '5', '5 kB', '5 KB'],
  ['en unit megabit-per-second', 'unit', '5 MB/s'],
  ['en unit Mbps', 'unit', '5 MBps'],
  ['en unit mW', 'unit', '5 MW'],
  ['en unit MHz', 'unit', '5 mHz'],
  ['en unit MHz', '5', '5 mhz', '5 MHZ'],
  ['en unit milliliter', '5', '5 ML', '5ml'],
  ['en unit millimeter', 'unit', '5 Mm'],
  ['en unit Pa', 'unit', '5 pA'],
  ['en unit kilometer', '5', '5 Km', '5 KM'],
  ['en unit celsius', 'unit', '5°F', '5℉'],
  ['en currency USD', 'unit', '€5', '5 CAD', '5%'],
  ['en percent', 'unit', '5‰', '$5'],
]);

table('signs in their other widths', 'number', [
  ['ko currency KRW', '5000', '₩5,000', '￦5,000', '5,000원'],
  ['en currency GBP', '5', '￡5'],
  ['zh currency USD', '5', '＄5', '﹩5'],
  ['ja unit celsius', '-5', '-5℃', 'ー５℃', '﹣5°C'],
  ['ja unit kilogram', '1.5', '1.5㎏', '１。５ｋｇ'],
  ['ja unit m²', '20', '20㎡'],
  ['zh percent', '0.05', '5﹪', '5％'],
]);

/** `qaa` is kept for private use, so no engine has it. */
table('a language that the engine lacks', 'number', [
  ['qaa', 'ambiguous', '1.500', '1,500', '-12.345'],
  ['qaa', '1.5', '1.5', '1,5', '1.50', '1.5000'],
  ['qaa', '1234.5', '1.234,5', '1,234.5', '1 234,5', '1234.500'],
  ['qaa', '1234567', '1.234.567', '1,234,567', '12,34,567'],
  ['qaa currency ISK', '1500', '1 500 kr.', 'ISK 1500'],
]);

describe('a number in a language that the engine lacks', () => {
  it('is written so that every reader takes it for the same', () => {
    const texts = ['1500', '1.5', '1.234', '1234.567'].map(NOTATIONS.number('qaa').format);
    expect(texts).to.eql(['1\u202f500', '1.5', '1.2340', '1\u202f234.567']);
  });

  it('is refused with both of its readings', () => {
    expect(NOTATIONS.number('qaa').read('1.500').spelled).to.have.members(['1.5', '1500']);
  });
});

describe('the decimals of a currency', () => {
  const writer = (of) =>
    numberWriter('en', { format: 'currency', of, fractionDigits: -1, grouping: false });

  it('are those of ISO 4217, whatever the engine shows', () => {
    const decimals = (codes) => codes.split(' ').map((code) => writer(code).decimals);
    expect(new Set(decimals('HUF COP IDR PKR RSD ALL huf EUR'))).to.eql(new Set([2]));
    expect(decimals('JPY ISK CLP IQD KWD CLF')).to.eql([0, 0, 0, 3, 3, 4]);
  });

  it('all show for an amount that is not whole', () => {
    for (const code of ['HUF', 'COP', 'IDR'])
      expect(writer(code).write('1234.5')).to.match(/1234\.50$/);
  });
});

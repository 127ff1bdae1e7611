/** Dates and ranges that are easy to misread. */
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { NOTATIONS, REFUSED, table } from './cases.js';

table('cells of a spreadsheet', 'date', [
  ['en-US', 'cells', '3\t4\t2026', '3/4\n2026', '3/4/2026\n3/5/2026'],
  ['en-US', '2026-03-04', '3/4/2026\r\n', '\t3/4/2026\t'],
]);

table('a number that is no year', 'date', [
  ['en-GB', 'year', '10-12 March', '10–12 March', '10, 12 March', '10/11 March', '10 March - 12'],
  [
    'en-GB',
    'year',
    '4 March, 10',
    '4 March 0930',
    '4 March 10:30',
    '4 March at 10',
    '4 March 10 11 pm',
    '4/3',
  ],
  ['en-US', 'year', '3/4 10', '3/4, 10', '3/4-10', '3-4/10', '3/4 1030', 'March 10-12'],
  ['en-US', 'year', 'March 10/11', 'March 4 10', 'March 4', '3/4 10.30'],
  ['en-US', REFUSED, '3-4/2026', '2026-03/04', '2026-03 10', '3/4/2026-', '1,012.26'],
  ['es', 'year', 'mar 10/11', 'mar. 10.11', 'mar 10 11', 'mar 10, 11'],
  ['de', 'year', '4.3. 10', '10.-12. März', '4. März 10 Uhr 15'],
  ['de', REFUSED, '10.-12.2026'],
  ['fr', 'year', '4 mars 10 h 15', '4 mars à 10'],
  ['en-GB', '2010-03-04', '4 March 10', '4th March 10', '4-Mar-10', '4/3/10', "4/3 '10", '4 3 10'],
  ['en-US', '2010-03-04', 'Mar-04-10', 'Mar 4, 10', "March 4 '10", '3/4 2010', '3/4, 2010'],
  ['en-US', '2026-03-04', 'March 4, 26', '3/4 26'],
  ['de', '2026-03-04', '4.3. 26', '4.3 2026', '04. Mrz 26', '04-Mrz.-26'],
  ['es', '2026-11-10', 'mar 10/11/26'],
]);

table('separators and words that tell the order', 'date', [
  ['sv', '2027-03-15', '15/3-27', '15/3 -27', '15/3 2027', '15/3-2027', '27-03-15', '15/3 27'],
  ['sv', REFUSED, '15/3/27', '15.3.27', '15-3-27', '15/3 10'],
  ['da', '2027-03-15', '15/3-27', '15/3 2027', '15-3 2027'],
  ['ja', REFUSED, '15/3-27', '10/11-12'],
  ['hu', 'ambiguous', '15-Mar-27'],
  ['hu', '2027-03-15', '27. márc. 15.'],
  ['en-US', 'ambiguous', '4. 3. 2026'],
  ['en-US', REFUSED, '31. 7. 28.', '20. 8. 20'],
  ['en-US', '2028-07-31', '31. 7. 2028'],
  ['ja', REFUSED, '10.1. 10'],
  ['en-CA', REFUSED, '15/3-27'],
  ['en-US', REFUSED, 'ngày 4 tháng 3 năm 2026', '4 de 3 de 2026', 'le 4/3/2026', '04.03.2026 г.'],
  ['en-US', REFUSED, 'den 4.3.2026', '4.03.2026 r.'],
  ['vi', REFUSED, 'tháng 3 ngày 4 năm 2026'],
  ['vi', '2026-03-04', '4 tháng 3, 2026', '4 thg 3, 2026'],
]);

table('a year of another calendar or era', 'date', [
  ['th', '2026-03-01', '2569-03-01', '2569/3/1', '2569-03-01T10:00', '1 มี.ค. ค.ศ. 2026'],
  ['th', '2024-02-29', '2567-02-29'],
  ['th', '2569-03-01', '1/3/2569 ค.ศ.'],
  ['th', 'calendar', '1 มี.ค. พ.ศ. 2026'],
  ['lo', '2026-03-01', '2569-03-01'],
  ['en-GB', '2026-03-01', '1/3/พ.ศ. 2569', '1 March 2569 BE', '1 March 2026 AD'],
  ['en-u-ca-buddhist', '2026-03-01', '3/1/2569', '2569-03-01'],
  ['fa', 'calendar', '1404-12-13', '1404/12/13'],
  ['ar-SA', 'calendar', '1447-09-15', '15/9/1447'],
  ['ar-EG', 'calendar', '15/9/1447', '15/9/1447 هـ', '15/9/47 هـ'],
  ['ar-EG', '1985-03-04', '4/3/85', '4/3/1985م'],
  ['he', 'calendar', '15.9.5786'],
  ['ne', 'calendar', '2083-09-10'],
  ['zh-TW', 'calendar', '115/3/1', '民國115年3月1日', '85/3/1', '民國26年3月1日'],
  ['zh-TW', '2026-03-01', '26/3/1', '2026年3月1日', '西元2026年3月1日'],
  ['ja', REFUSED, 'R08.03.01', 'R8.3.1', 'H31.04.30'],
  ['ja', 'calendar', '令和8年3月1日', '平成26年3月1日'],
  ['en-GB', 'calendar', '15 March 44 BC'],
]);

table('a date with its time after it', 'date', [
  ['en-US', '2026-03-04', 'March 4, 2026 at 9:30 AM', '3/4/2026 9pm', '3/4/26 9:30 p.m.'],
  ['en-US', '2026-03-04', '2026-03-04 10:15:00.123456', 'Mar 4, 2026, noon', '3/4/2026 - 9:30'],
  ['de', '2026-03-04', '4. März 2026 um 14:30 Uhr', '04.03.2026 14.30', '4.3.26, 14 Uhr'],
  ['fr', '2026-03-04', '4 mars 2026 à 14h30', '04/03/2026 14 h 30'],
  ['es', '2026-03-04', '4 de marzo de 2026 a las 14:30'],
  ['fi', '2026-03-04', '4.3.2026 klo 14.30'],
  ['ja', '2026-03-04', '2026年3月4日 14時30分', '2026年3月4日(水)午後2時半', '2026/3/4 14:30'],
  ['ko', '2026-03-04', '2026. 3. 4. 오후 3:00'],
  ['zh', '2026-03-04', '2026/3/4 下午3:00', '2026年3月4日下午3点'],
  ['en-US', REFUSED, '3/4/2026 10', '3/4/2026 9:30 EST', '3/4/2026 25:00', '3/4/2026 at'],
]);

table('a language that the engine lacks', 'date', [
  ['qaa', 'ambiguous', '4.3.2026', '3/4/2026', '25.3.26', '04032026'],
  ['qaa', '2026-03-25', '25.3.2026', '3/25/2026', '2026-03-25', '25 March 2026', '20260325'],
  ['qaa', '2026-04-04', '4.4.2026'],
  ['qaa', REFUSED, '4. mars 2026'],
]);

describe('a date in a language that the engine lacks', () => {
  it('is written in ISO 8601', () => {
    expect(NOTATIONS.date('qaa').format('2026-03-04')).to.equal('2026-03-04');
  });

  it('is refused with both of its readings', () => {
    const { spelled } = NOTATIONS.date('qaa').read('4.3.2026');
    expect(spelled).to.have.members(['March 4, 2026', 'April 3, 2026']);
  });
});

const RANGE = '2026-03-01/2026-03-05';

table('a range whose ends share a month or a year', 'range', [
  [
    'en-US',
    RANGE,
    'March 1 – March 5, 2026',
    'March 1–5, 2026',
    'Mar 1 - 5 2026',
    '3/1 – 3/5/2026',
  ],
  ['en-US', RANGE, 'from March 1 to March 5, 2026', 'Sun, Mar 1 – Thu, Mar 5, 2026'],
  ['en-US', RANGE, 'March 1, 2026 – March 5', '3/1/2026\t3/5/2026\n', '3/1/26 9:00 - 3/5/26 17:00'],
  ['en-GB', RANGE, '1–5 March 2026', '1st to 5th March 2026', '1-5/3/2026', '1 Mar - 5 Mar 26'],
  ['de', RANGE, '1.–5. März 2026', '1.3.–5.3.2026', 'vom 1. bis zum 5. März 2026'],
  ['fr', RANGE, 'du 1er au 5 mars 2026'],
  ['es', RANGE, 'del 1 al 5 de marzo de 2026'],
  ['ja', RANGE, '2026年3月1日～5日', '2026/3/1〜3/5', '2026年3月1日から3月5日まで'],
  ['th', RANGE, '1–5 มี.ค. 2569'],
  ['en-US', 'year', 'March 1–5', 'March 1 – March 5'],
  ['en-US', REFUSED, 'Dec 28 – Jan 3, 2027', 'March 5–1, 2026', '3/1/2026 5', '3/1/2026 - 5'],
  ['en-US', REFUSED, '1-3/5/2026', '2026-03-01-05', '3-1-2026', 'Mon, Mar 1 – Mar 5, 2026'],
  ['en-GB', REFUSED, '1-5-3-2026', '1-Mar-26'],
  ['en-US', 'cells', '3/1/2026\n3/3/2026\n3/5/2026'],
  ['qaa', 'ambiguous', '1.3.2026 – 5.3.2026'],
]);

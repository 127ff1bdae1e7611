/** Times that are easy to misread. */
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { NOTATIONS, REFUSED, table } from './cases.js';

table('cells of a spreadsheet', 'time', [
  ['en-US', 'cells', '9\t30', '9\n30', '9:30\n15'],
  ['en-US', '09:30', '9:30\r\n'],
]);

table('parts of the day', 'time', [
  ['ar', '12:30', '12:30 مساءً', '12:30 مساء', '12:30 م', '١٢:٣٠ ظهرًا'],
  ['ar', '13:30', '1:30 مساءً', '1:30 مساءاً'],
  ['ar', '00:30', '12:30 صباحًا', '12:30 صباحا', '12:30 ص'],
  ['ko', '22:30', '오후 10:30'],
  ['ko', '12:30', '오후 12:30'],
  ['ko', '00:30', '오전 12:30'],
  ['es', '22:00', '10 de la tarde', '10 de la noche'],
  ['es', '12:30', '12:30 de la tarde', 'a las 12:30'],
  ['es', 'ambiguous', '12 de la mañana'],
  ['de', 'ambiguous', '12 Uhr vormittags'],
  ['de', '13:00', '1 Uhr mittags', '1 Uhr nachmittags'],
  ['fr', '12:30', 'à 12h30'],
  ['fr', '15:00', "3 h de l'après-midi"],
  ['en-US', '00:00', '12 in the morning', '12 at night', '12 midnight'],
  ['en-US', '19:00', '7 at night', '7 in the evening'],
  ['en-US', REFUSED, '11 in the afternoon', '12 in the evening', '3 noon'],
  ['zh', '12:30', '中午12:30', '下午12:30'],
]);

table('text of another kind', 'time', [
  ['en-US', REFUSED, '0.25', '0,25', '0.50', '12.25.26', '12 25 26', '10, 11', '1:23.45', '9-10'],
  ['en-US', REFUSED, '9 at 10', '9h 10h', '3/4', '$9.30', '9.30%'],
  ['de', REFUSED, '0,25', '04.03.26', '4.03.'],
  ['fr', REFUSED, '9 à 10', 'midi 15'],
  ['en-US', '00:25', '0:25', '00.25', '0.25 am'],
  ['de', '00:25', '0.25', '0.25 Uhr'],
  ['fi', '00:25', '0.25'],
  ['fi', '04:03:26', '4.03.26'],
  ['fi', REFUSED, '4.11. 04'],
]);

table('times in words', 'time', [
  ['fr', '12:00', 'midi', 'à midi', 'midi pile', '12 heures'],
  ['fr', '00:00', 'minuit'],
  ['fr', '12:30', 'midi et demi'],
  ['fr', '23:45', 'minuit moins le quart'],
  ['fr', '21:30', '9 heures et demie du soir', '21 heures 30'],
  ['ja', '09:30', '9時半', '九時半', '午前9時半', '九時三十分'],
  ['ja', '21:30', '午後9時半'],
  ['ja', '12:00', '正午', '十二時'],
  ['zh', '14:15', '下午两点一刻', '14点15分'],
  ['zh', '09:00', '9点钟', '九点整'],
  ['zh', '09:05', '九点零五分'],
  ['ko', '09:30', '9시 반'],
  ['en-GB', '09:30', 'half past 9'],
  ['en-GB', '08:45', 'quarter to 9', 'a quarter to 9 am'],
  ['en-GB', '09:00', "9 o'clock", '9 o’clock', 'at 9'],
  ['en-GB', 'ambiguous', 'quarter to 12 pm', 'quarter to 1'],
  ['en-GB', REFUSED, 'half 9', 'half past 9:30', '10 past 9', 'half past'],
  ['de', '09:30', 'halb 10', 'um halb 10 Uhr'],
  ['de', '23:30', 'halb 12 abends'],
  ['de', '12:30', 'halb 1 mittags'],
  ['de', 'ambiguous', 'halb 1'],
  ['de', '00:00', 'Mitternacht'],
  ['nl', '09:30', 'half 10', 'om 9.30 uur'],
  ['sv', '09:30', 'halv 10', 'klockan 9.30'],
  ['es', '09:30', '9 y media', 'a las 9 y media de la mañana'],
  ['es', '09:00', 'las 9 en punto', '9 horas'],
  ['it', '09:30', 'alle 9 e mezza', 'ore 9.30'],
  ['pt', '12:30', 'meio-dia e meia', 'às 12h30'],
  ['pl', '09:30', 'wpół do 10', 'godz. 9:30'],
  ['ru', '21:00', '9 часов вечера', 'в 21 час'],
  ['tr', '09:30', 'saat 9 buçuk'],
  ['ar', '09:30', 'الساعة 9 والنصف'],
  ['he', '09:30', '9 וחצי'],
  ['hi', '09:30', 'साढ़े 9 बजे'],
  ['th', '09:30', '9.30 น.'],
  ['vi', '09:30', '9 giờ rưỡi', '9 giờ 30 phút'],
]);

describe('a time in a language that the engine lacks', () => {
  it('is written on a clock of 24 hours, and read on both', () => {
    const { format, read } = NOTATIONS.time('qaa');
    expect([format('21:30'), read('9:30 pm').value, read('21.30').value]).to.eql(
      Array(3).fill('21:30'),
    );
  });
});

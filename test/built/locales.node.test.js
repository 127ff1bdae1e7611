import { deepStrictEqual, doesNotMatch, notStrictEqual, ok } from 'node:assert';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import * as english from '../../dist/i18n/strings.js';

const TAGS = 'ar de es fr he hi it ja ko nl pl pt ru tr zh'.split(' ');
const tables = {};
for (const tag of TAGS) tables[tag] = (await import(`sash-ui/locales/${tag}.js`)).default;

const COUNTS = ['closesIn', 'optionCount', 'fileCount', 'moreRejected', 'problems'];
const FUNCTIONS = Object.keys(english).filter((key) => typeof english[key] === 'function');

function sampleArguments(key) {
  if (COUNTS.includes(key)) return [37];
  if (key === 'tooManyFiles') return ['<a>', 37];
  return ['<a>', '<b>'].slice(0, english[key].length || 2);
}

const kindsOf = (table) =>
  Object.fromEntries(Object.entries(table).map(([key, text]) => [key, typeof text]));

const sample = (table, key) =>
  FUNCTIONS.includes(key) ? table[key](...sampleArguments(key)) : table[key];

describe('the English texts', () => {
  it('are all different, since a text is what finds its translation', () => {
    const texts = Object.values(english);
    deepStrictEqual(
      texts.filter((text, index) => texts.indexOf(text) !== index),
      [],
    );
  });
});

describe('the locales', () => {
  it('are the fifteen, and each stores its table under its own tag', () => {
    deepStrictEqual(
      readdirSync('src/locales').sort(),
      TAGS.map((tag) => `${tag}.ts`),
    );
    deepStrictEqual(Object.fromEntries(globalThis[Symbol.for('sash.strings')].shipped), tables);
  });

  for (const [tag, table] of Object.entries(tables)) {
    it(`${tag} has the English entries, translated, and shows every argument`, () => {
      deepStrictEqual(kindsOf(table), kindsOf(english));
      const MAY_BE_ENGLISH = ['ok', 'minimum', 'maximum', 'problem', 'inGroup', 'optionCount'];
      for (const key of Object.keys(english)) {
        const text = sample(table, key);
        doesNotMatch(text, /^$|^\s|\s$|#|undefined|[{}]/, key);
        if (!MAY_BE_ENGLISH.includes(key)) notStrictEqual(text, sample(english, key), key);
      }
      for (const key of FUNCTIONS) {
        for (const given of sampleArguments(key)) {
          ok(sample(table, key).includes(given.toLocaleString(tag)), `${key} lacks ${given}`);
        }
      }
    });
  }

  it('count by the rules of their language', () => {
    const expected = {
      pl: { 1: '# plik', 2: '# pliki', 5: '# plików', 12: '# plików', 22: '# pliki' },
      ru: { 1: '# файл', 3: '# файла', 11: '# файлов', 21: '# файл', 25: '# файлов' },
      ar: { 0: '# ملف', 1: 'ملف واحد', 2: 'ملفان', 3: '# ملفات', 11: '# ملفًا', 100: '# ملف' },
      he: { 1: 'קובץ אחד', 2: 'שני קבצים', 20: '# קבצים' },
      fr: { 0: '# fichier', 1: '# fichier', 2: '# fichiers', 1000000: '# de fichiers' },
      ja: { 1: '# 個のファイル', 2: '# 個のファイル' },
    };
    for (const [tag, forms] of Object.entries(expected)) {
      for (const [count, form] of Object.entries(forms)) {
        const number = Number(count);
        deepStrictEqual(
          tables[tag].fileCount(number),
          form.replace('#', number.toLocaleString(tag)),
        );
      }
    }
  });

  it('put a count in the case that its sentence asks for', () => {
    deepStrictEqual(tables.pl.closesIn(1), 'Zamknięcie za 1 sekundę');
    deepStrictEqual(tables.ru.closesIn(21), 'Закроется через 21 секунду');
    deepStrictEqual(tables.ru.problems(21), 'Обнаружена 21 ошибка');
    deepStrictEqual(tables.ar.closesIn(2), 'الإغلاق بعد ثانيتين');
  });

  it('keep what is put into a right-to-left sentence in its own direction', () => {
    for (const tag of ['ar', 'he']) {
      for (const key of FUNCTIONS) {
        doesNotMatch(sample(tables[tag], key), /(?<!\u2068)<|>(?!\u2069)/, `${tag} ${key}`);
      }
    }
  });

  it('never break a French line before a colon or inside quotation marks', () => {
    for (const key of Object.keys(english)) {
      doesNotMatch(sample(tables.fr, key), /(?<!\u00a0)[:;!?»]|«(?!\u00a0)/, key);
    }
  });
});

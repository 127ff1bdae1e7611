/** Whatever they are given, our parsers answer, throw only what is documented, and lose nothing. */
import * as fc from 'fast-check';
import { dateNotation } from '../../src/components/date-picker/date-notation.ts';
import { parseRange } from '../../src/components/date-picker/range-text.ts';
import { messagesOf } from '../../src/components/form/messages.ts';
import { putAt, removeAt, valueAt } from '../../src/components/form/paths.ts';
import { isName, planOf } from '../../src/components/form/plan.ts';
import { numberNotation } from '../../src/components/number-input/number-notation.ts';
import { timeNotation } from '../../src/components/time-input/time-notation.ts';
import { safeUrl } from '../../src/core/safe-url.ts';
import { Router } from '../../src/router/index.ts';
import { SEED, effort } from '../support/effort.js';
import { expect, mount } from '../support/page.js';

const options = (numRuns) => ({
  seed: SEED,
  numRuns: effort(numRuns, numRuns * 20),
  includeErrorInReport: true,
});
const holds = (runs, ...args) => fc.assert(fc.property(...args), options(runs));

/** Text that is put together from `pieces`, with any character now and then. */
const textOf = (pieces, maxLength = 8) =>
  fc
    .array(
      fc.oneof(
        { weight: 12, arbitrary: fc.constantFrom(...pieces) },
        { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 2 }) },
      ),
      { maxLength },
    )
    .map((parts) => parts.join(''));

/** A parser that backtracks would not get through these within the test's limit. */
const endless = (pieces) =>
  pieces.flatMap((piece) => [piece.repeat(30), piece.repeat(50_000)].map((text) => `${text}!`));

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

describe('parsers under random text', function () {
  this.timeout(effort(60_000, 0));

  for (const [kind, { pieces, format, of }] of Object.entries(NOTATIONS)) {
    it(`read a ${kind} as a valid value or as none, and read it the same once it is shown`, () => {
      let read = 0;
      holds(1500, lang, fc.nat(2), textOf(pieces, 6), (lang, variant, text) => {
        const notation = of(lang, variant);
        const value = notation.parse(text);
        if (value === undefined) return;
        read++;
        expect(value).to.match(format);
        const again = notation.parse(notation.format(value));
        expect(kind === 'time' ? again.padEnd(8, ':00') : again).to.equal(
          kind === 'time' ? value.padEnd(8, ':00') : value,
        );
      });
      expect(read).to.be.above(10);
    });

    it(`refuse an endless ${kind}`, () => {
      for (const text of endless(pieces)) expect(of('en-US', 0).parse(text)).to.equal(undefined);
    });
  }

  it('read a range of dates as its ends or as none', () => {
    const pieces = [...NOTATIONS.date.pieces, ' – ', ' to ', '~', '3/4/2026', '2026-05-06'];
    holds(500, lang, textOf(pieces, 5), (lang, text) => {
      for (const end of parseRange(text, dateNotation(lang)) ?? [])
        expect(end).to.match(NOTATIONS.date.format);
    });
    for (const text of endless(pieces))
      expect(parseRange(text, dateNotation('en'))).to.equal(undefined);
  });

  describe('field names', () => {
    const pieces = [
      'a',
      'b',
      '.',
      '.',
      '0',
      '1',
      '9999',
      '99999999',
      '[',
      ']',
      '"',
      ' ',
      'length',
      '__proto__',
      'constructor',
      'prototype',
      'toString',
    ];
    const name = textOf(pieces, 6);

    it('give back what was put under them, leave nothing when removed, and reach no prototype', () => {
      const before = [Object, Array].map(({ prototype }) => Reflect.ownKeys(prototype));
      holds(2000, name.filter(isName), fc.integer(), (name, value) => {
        const values = {};
        putAt(values, name, value);
        expect(valueAt(values, name)).to.equal(value);
        removeAt(values, name);
        expect(Reflect.ownKeys(values)).to.eql([]);
      });
      expect([Object, Array].map(({ prototype }) => Reflect.ownKeys(prototype))).to.eql(before);
    });

    it('are refused by name, or else each keep a value of their own', () => {
      holds(2000, fc.array(name, { maxLength: 4 }), (names) => {
        try {
          planOf(names.map((name) => ({ name })));
        } catch (error) {
          expect(String(error)).to.match(/^TypeError: <sash-form>: field /);
          return;
        }
        const [values, copies] = [{}, new Set()];
        names.forEach((name, index) => putAt(values, name, index, copies));
        expect(names.map((name) => valueAt(values, name))).to.eql([...names.keys()]);
      });
    });

    it("lose no server's message", () => {
      const keep = (key, fields) => {
        expect([...messagesOf(document.body, { [key]: 'Wrong' }, fields).values()]).to.eql([
          'Wrong',
        ]);
      };
      holds(1000, name, fc.array(fc.record({ name: name.filter(isName) }), { maxLength: 3 }), keep);
      for (const key of endless(pieces)) keep(key, [{ name: 'a' }]);
    });
  });

  describe('routes and URLs', () => {
    const PATTERN = [
      '/',
      '/',
      'a',
      'b',
      ':id',
      ':x?',
      ':rest*',
      '*',
      ':',
      '?',
      '%',
      '%2F',
      '(',
      '#',
      'é',
      ' ',
    ];
    const URL_TEXT = [
      '/',
      '/',
      'a',
      'b',
      '..',
      '.',
      '%',
      '%2F',
      '%25',
      '%E0%A4',
      '?',
      '#',
      '\\',
      '//',
      '@',
      ':',
      'http:',
      'javascript:',
      '\t',
      '\0',
      '\ud800',
    ];
    const routerOf = (routes) => new Router({ mode: 'memory', routes, onError: () => undefined });
    const start = async (router) => {
      const { root } = await mount('<sash-outlet></sash-outlet>');
      await router.start(root.firstChild);
      return router;
    };

    it('refuse a pattern by name, or else take it', () => {
      const attempt = (path) => {
        try {
          routerOf([{ path, view: 'div' }]);
        } catch (error) {
          expect(String(error)).to.match(/^TypeError: Route "[^]*" has an invalid path$/);
        }
      };
      holds(1000, textOf(PATTERN), attempt);
      for (const piece of PATTERN) attempt(`${piece.repeat(3000)}(`);
    });

    it('give each parameter back as it was put into a path', async () => {
      const router = await start(routerOf([{ path: 'x/:id/y/:rest*', name: 'it', view: 'div' }]));
      const part = textOf(URL_TEXT, 4).filter((text) => text && text.isWellFormed());
      const roundTrip = async (id, rest) => {
        let path;
        try {
          path = router.path('it', { id, rest });
        } catch (error) {
          // No URL can hold these.
          expect(
            [id, rest].some((each) => /^\.\.?$/.test(each)),
            String(error),
          ).to.equal(true);
          return;
        }
        await router.navigate(path);
        expect({ ...router.current.params }).to.eql({ id, rest });
      };
      await fc.assert(
        fc.asyncProperty(
          part,
          part.filter((text) => !text.includes('/')),
          roundTrip,
        ),
        options(300),
      );
    });

    it('end each navigation, and stay inside the application', async () => {
      const paths = [':a*/b/:c*/b/:d*/z', 'a/:x?/:y?', '*'];
      const router = await start(routerOf(paths.map((path) => ({ path, view: 'div' }))));
      const go = async (url) => {
        expect(await router.navigate(url)).to.be.a('boolean');
        expect(router.pending).to.equal(false);
        expect(router.current.error).to.equal(undefined);
        for (const path of [router.current.path, `/${url}`])
          expect(new URL(router.href(path), location.href).origin).to.equal(location.origin);
      };
      await fc.assert(fc.asyncProperty(textOf(URL_TEXT), go), options(400));
      for (const piece of ['/b', '/', '%', '?', '/..', '#']) await go(`/a${piece.repeat(5000)}`);
    });

    it('let no URL through that the browser would run', () => {
      const pieces = [
        'java',
        'JaVa',
        'script',
        'SCRIPT',
        ':',
        ':',
        'javascript',
        ' ',
        '\t',
        '\n',
        '\0',
        '\x1f',
      ];
      let scripts = 0;
      holds(3000, textOf(pieces, 5), (url) => {
        if (URL.parse(url, location.href)?.protocol !== 'javascript:') return;
        scripts++;
        expect(safeUrl(url)).to.equal(undefined);
      });
      expect(scripts).to.be.above(10);
    });
  });
});

/** Whatever URL it is given, the router answers, throws only what is documented, and loses nothing. */
import * as fc from 'fast-check';
import { safeUrl } from '../../src/dom/urls.ts';
import { Router } from '../../src/router/index.ts';
import { expect, mount } from '../support/page.js';
import { holds, options, textOf } from '../support/random.js';

describe('random routes and URLs', () => {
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

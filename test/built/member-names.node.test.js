/** The build keeps the names that were written, and leaves all others to an application. */
import { deepStrictEqual, doesNotMatch, match, ok, throws } from 'node:assert';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import * as sash from 'sash-ui';
import { bundle } from '../support/bundle.js';

const { Container, Router, SashSelect, provide, token } = sash;

/** `object` and all that it inherits from. */
const chainOf = (object) => (object ? [object, ...chainOf(Object.getPrototypeOf(object))] : []);

describe('the names of members', () => {
  it('leave a subclass of Container any field', () => {
    class App extends Container {
      e = 1;
      n = 2;
      watchers = 3;
      registered = 4;
    }
    const [app, Api] = [new App(), token('Api')];
    const undo = provide(new EventTarget(), app);
    app.register(Api, { useValue: 'api' });
    undo();
    deepStrictEqual([app.child().get(Api), Object.values(app)], ['api', [1, 2, 3, 4]]);
  });

  it('are those of the typings, for a protected member too', () => {
    match(readFileSync('dist/listbox/list-control.d.ts', 'utf8'), /get isMissing\(/);
    ok('isMissing' in SashSelect.prototype);
  });

  it('are not shortened, in the modules or in the script-tag build', () => {
    const classes = Object.values(sash).filter((each) => each.prototype);
    const names = classes
      .flatMap((Class) => [...chainOf(Class), ...chainOf(Class.prototype)])
      .flatMap((each) => Object.getOwnPropertyNames(each));
    deepStrictEqual(
      names.filter((name) => /^\$[$_]?[a-z]$/i.test(name)),
      [],
    );
    match(readFileSync('dist/cdn/sash.js', 'utf8'), /get isMissing\(/);
  });

  it("leave a router's options and routes room for an application's own", () => {
    const routes = [{ path: 'a', view: 'p', canonical: '/a', loading: 'lazy', hostname: 'x' }];
    deepStrictEqual(new Router({ routes, navigation: {} }).pending, false);
  });
});

describe('a malformed option', () => {
  it('is refused although it resembles a good one', () => {
    const children = { map: () => [] };
    throws(() => new Router({ routes: [{ path: 'a', children }] }), /"a".*must be an array/);
    throws(() => new Router({ routes: [], mode: ['hash'] }), /No mode is named/);
    throws(
      () => new Container().register(Map, { lifetime: ['scoped'] }),
      /Invalid provider for Map/,
    );
    throws(() => new Container().register(Map, null), /Invalid provider for Map/);
  });
});

describe('a bundler', () => {
  it('takes no element and no decorator along with Container', async () => {
    const code = await bundle("export { Container } from 'sash-ui'");
    deepStrictEqual([...new Set(code.match(/^\/\/ [\w-]+\/[\w-]+/gm))], ['// dist/di']);
  });

  it('drops the tokens that an element does not use', async () => {
    const code = await bundle("import 'sash-ui/define/tooltip.js'");
    match(code, /token\("surface"/);
    doesNotMatch(code, /token\("(success|backdrop)"/);
  });
});

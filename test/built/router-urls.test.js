/** Modes, matching, names, redirects and routes that come late. */
import { ok, strictEqual } from 'node:assert';
import { describe, it } from 'node:test';
import { fit, parse } from '../../dist/router/pattern.js';
import { describeSite } from '../support/router-site.js';

describe('matching a path that almost fits', () => {
  const optionals = Array.from({ length: 30 }, (_, index) => `:p${index}?`).join('/');
  for (const path of ['*/a/*/a/*/end', ':a*/:b?/:c*/a/:d*/end', `${optionals}/end`]) {
    it(`takes steps in proportion to its length, for ${path.slice(0, 24)}`, () => {
      const segments = parse(path, []);
      const parts = Array(2000).fill('a');
      let steps = 0;
      const counted = new Proxy(segments, {
        get(target, key) {
          ok(++steps <= 2 * segments.length * parts.length, 'It takes too many steps.');
          return target[key];
        },
      });
      strictEqual(fit(counted, parts, false, {}), undefined);
    });
  }
});

describeSite('the router’s URLs', (site, itInPage) => {
  it('follows real history, and comes back after a reload', async () => {
    await site.open('/users/7?tab=a#top', ({ start, view }) =>
      start([
        { path: '', view: view('home') },
        { path: 'users/:id', view: view('user') },
      ]),
    );
    await site.run(async ({ router, navigate, go, expectAt, expect }) => {
      expectAt('/users/7?tab=a#top', 'user');
      const { path, params, query, hash } = router.current;
      expect([path, params, query.get('tab'), hash]).to.eql(['/users/7', { id: '7' }, 'a', '#top']);
      expect(await navigate('/')).to.equal(true);
      await navigate('/users/8');
      await go(-1);
      expectAt('/', 'home');
    });
    await site.page.reload();
    await site.run(async ({ go, expectAt }) => {
      expectAt('/', 'home');
      await go(1);
      expectAt('/users/8', 'user');
      await go(-2);
      expectAt('/users/7?tab=a#top', 'user');
    });
  });

  it('keeps the path in the hash, through Back, a reload and an edit of the address', async () => {
    await site.open('/index.html?v=1#/users/7?tab=a', ({ start, view }) =>
      start(
        [
          { path: '', view: view('home') },
          { path: 'users/:id', name: 'user', view: view('user') },
          { path: 'shut', view: view('shut'), canEnter: () => false },
        ],
        { mode: 'hash' },
      ),
    );
    await site.run(async ({ router, navigate, url, shown, expect }) => {
      expect([shown(), router.current.query.get('tab')]).to.eql([['user'], 'a']);
      expect(router.href('user', { id: 1 }, { hash: 'x' })).to.equal('#/users/1#x');
      await navigate('/');
      expect(url()).to.equal('/index.html?v=1#/');
    });
    await site.page.reload();
    await site.run(async ({ router, go, until, idle, url, shown, expect }) => {
      expect(shown()).to.eql(['home']);
      await go(-1);
      expect(shown()).to.eql(['user']);
      location.hash = '/users/9';
      await until(() => router.current.params.id === '9');
      location.hash = '/shut';
      await until(() => location.hash === '#/users/9');
      await idle();
      await go(-1);
      expect([url(), router.current.path]).to.eql(['/index.html?v=1#/users/7?tab=a', '/users/7']);
    });
  });

  itInPage('leaves the page alone in memory mode', async (kit) => {
    const { start, view, navigate, idle, url, shown, expect } = kit;
    const { length } = history;
    let mayLeave = false;
    const routes = [
      { path: 'a', view: view('a'), title: 'A' },
      { path: 'b', view: view('b'), canLeave: () => mayLeave },
    ];
    const router = await start(routes, { mode: 'memory' }, '/a');
    await navigate('/b');
    router.back();
    await idle();
    expect(shown()).to.eql(['b']);
    mayLeave = true;
    router.back();
    await idle();
    expect(shown()).to.eql(['a']);
    router.back();
    router.forward();
    await idle();
    expect([shown(), url(), history.length, document.title]).to.eql([['b'], '/', length, 'Site']);
  });

  for (const base of ['/app/', '/app', 'app']) {
    it(`leaves the base ${base} out of paths, and puts it into links`, async () => {
      await site.open('/app');
      await site.run(async ({ start, view, navigate, url, shown, expect }, base) => {
        const routes = [
          { path: '', name: 'home', view: view('home') },
          { path: 'app/:id', name: 'app', view: view('app') },
        ];
        const router = await start(routes, { base });
        expect([shown(), router.current.path]).to.eql([['home'], '/']);
        expect([router.href('home'), router.href('app', { id: 1 })]).to.eql([
          '/app/',
          '/app/app/1',
        ]);
        await navigate(router.path('app', { id: 1 }));
        expect([url(), router.current.path]).to.eql(['/app/app/1', '/app/1']);
      }, base);
    });
  }

  itInPage('makes links of names, parameters, a query and a hash', async (kit) => {
    const { start, view, expect } = kit;
    const any = view('any');
    const router = await start([
      { path: '', view: any },
      { path: 'u/:id', children: [{ path: 'posts/:page?', name: 'posts', view: any }] },
      { path: 'files/:rest*', name: 'files', view: any },
    ]);
    expect([
      router.href('posts', { id: 'a/b ü?#%' }),
      router.href('posts', { id: 0, page: 2 }, { query: { q: 'a&b' }, hash: 'end' }),
      router.href('files', { rest: 'a/b c' }),
      router.href('files'),
      router.href('/u/1', {}, { query: new URLSearchParams('a=1&a=2') }),
    ]).to.eql([
      '/u/a%2Fb%20%C3%BC%3F%23%25/posts',
      '/u/0/posts/2?q=a%26b#end',
      '/files/a/b%20c',
      '/files',
      '/u/1?a=1&a=2',
    ]);
    expect(() => router.href('nobody')).to.throw('"nobody"');
    expect(() => router.href('posts')).to.throw(/u\/:id\/posts.*parameter/);
    expect(() => router.href('posts', { id: '..' })).to.throw('parameter');
  });

  itInPage(
    'resolves relative paths as a link does, and replaces when asked or in the same place',
    async ({ start, view, navigate, go, url, expect }) => {
      await start([{ path: '*', view: view('any') }]);
      const seen = [];
      for (const to of ['d', '?q=1', '#h', '../x', './', '/']) {
        await navigate(to);
        seen.push(url());
      }
      expect(seen).to.eql(['/a/b/d', '/a/b/d?q=1', '/a/b/d?q=1#h', '/a/x', '/a/', '/']);
      await navigate('/');
      await navigate('/z', { replace: true });
      await go(-1);
      expect(url()).to.equal('/a/');
    },
    '/a/b/c',
  );

  itInPage(
    'redirects with the parameters, query and hash, and leaves no entry for it',
    async ({ start, view, layout, navigate, go, expectAt }) => {
      await start([
        { path: '', redirect: 'users/1' },
        { path: 'people/:id/:rest*', redirect: '/users/:id/:rest*' },
        { path: 'find', redirect: ({ query }) => `/users/${query.get('who')}` },
        { path: 'me', redirect: '/users/0?self' },
        {
          path: 'users/:id',
          view: layout('user'),
          children: [
            { path: '', redirect: 'posts' },
            { path: 'posts', view: view('posts') },
          ],
        },
      ]);
      expectAt('/users/1/posts', 'user', 'posts');
      await navigate('/people/a%2Fb%25/posts?q=1#h');
      expectAt('/users/a%2Fb%25/posts?q=1#h', 'user', 'posts');
      await navigate('/find?who=3');
      expectAt('/users/3/posts', 'user', 'posts');
      await navigate('/me?other');
      expectAt('/users/0/posts?self', 'user', 'posts');
      await go(-3);
      expectAt('/users/1/posts', 'user', 'posts');
    },
  );

  itInPage('takes the most specific route, in whatever order they are', async (kit) => {
    const { start, view, layout, navigate, expect } = kit;
    const paths = ['*', ':a/:b', 'u/:rest*', 'u/:id?/x', 'u/:id', 'u/new', ':a', 'u/*/end', ''];
    const wanted = {
      '/': '',
      '/u/new': 'u/new',
      '/u/new/': 'u/new',
      '/u/7': 'u/:id',
      '/u/x': 'u/:id?/x',
      '/u/7/x': 'u/:id?/x',
      '/u/7/y': 'u/:rest*',
      '/u': 'u/:rest*',
      '/v': ':a',
      '/U/new': ':a/:b',
      '/v/w/x': '*',
      '/parent': 'parent',
    };
    for (const order of [paths, paths.toReversed()]) {
      const routes = order.map((path) => ({ path, view: view('any'), meta: { path } }));
      const children = [{ path: 'child', view: view('child') }];
      routes.push({ path: 'parent', view: layout('parent'), meta: { path: 'parent' }, children });
      const router = await start(routes);
      const got = {};
      for (const path of Object.keys(wanted)) {
        await navigate(path);
        got[path] = router.current.meta.path;
      }
      expect(got).to.eql(wanted);
      expect(kit.shown()).to.eql(['parent']);
      router.stop();
    }
  });

  itInPage('gives a child its parents’ parameters, each decoded once', async (kit) => {
    const { start, view, navigate, find, expect } = kit;
    const children = [{ path: 'é/:tab?/:rest*', view: view('leaf') }];
    await start([{ path: ':org', children: [{ path: ':id', children }] }], {});
    const params = async (path) => (await navigate(path)) && find('leaf').route.params;
    expect(await params('/o/1/é')).to.eql({ org: 'o', id: '1' });
    expect(await params('/a+b/%2525/%c3%a9/a%2Fb/c%20d/e')).to.eql({
      org: 'a+b',
      id: '%25',
      tab: 'a/b',
      rest: 'c d/e',
    });
    expect(await params('/100%/%zz&/é')).to.eql({ org: '100%', id: '%zz&' });
  });

  it('opens a deep link with a stray %', async () => {
    await site.open('/sale/100%?off=5%#%', ({ start, view }) =>
      start([{ path: 'sale/:off', view: view('sale') }]),
    );
    await site.run(({ router, shown, expect }) => {
      expect([shown(), router.current.params.off]).to.eql([['sale'], '100%']);
    });
  });

  itInPage('matches as URLPattern does, for seeded patterns and paths', async (kit) => {
    const { Router, view, expect } = kit;
    let seed = 5;
    const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
    const some = (most, choices) =>
      Array.from({ length: random(most) + 1 }, (_, at) =>
        choices[random(choices.length)].replace('N', `p${at}`),
      ).join('/');
    const outlet = document.querySelector('sash-outlet');
    const any = view('any');
    let matches = 0;
    for (let round = 0; round < 400; round++) {
      const path = some(6, ['a', 'b', 'a.b', ':N', ':N?', ':N*', '*']);
      const router = new Router({ mode: 'memory', routes: [{ path, view: any }], onError() {} });
      await router.start(outlet);
      for (let tries = 0; tries < 10; tries++) {
        const pathname = `/${some(6, ['a', 'b', 'a.b', 'axb', 'c%20d', '%C3%A9'])}`;
        const groups = new URLPattern({ pathname: `/${path}` }).exec({ pathname })?.pathname.groups;
        const taken = Object.entries(groups ?? {}).filter(([, value]) => value);
        const wanted = taken.map(([name, value]) => [name, decodeURIComponent(value)]);
        const got = (await router.navigate(pathname)) && router.current.params;
        expect(got, `${path} for ${pathname}`).to.eql(!!groups && Object.fromEntries(wanted));
        if (groups) matches++;
      }
      router.stop();
    }
    expect(matches).to.be.within(500, 3500);
  });

  it('opens routes that are fetched as deep links, and fetches each once', async () => {
    site.files['/_/routes.js'] = `export default [
      { path: 'logs/:day', name: 'logs', view: () => import('/_/logs.js') }]`;
    site.files['/_/logs.js'] = `export default class extends HTMLElement {
      connectedCallback() { this.dataset.view = 'logs'; } }`;
    await site.open('/admin/logs/3', ({ start, view, layout, log }) =>
      start(async () => [
        { path: '', view: view('home') },
        {
          path: 'admin',
          view: layout('admin'),
          children: () => log.push('fetch') && import('/_/routes.js'),
        },
        { path: '*', view: view('lost') },
      ]),
    );
    await site.run(({ expectAt }) => expectAt('/admin/logs/3', 'admin', 'logs'));
    await site.page.reload();
    await site.run(async ({ router, navigate, log, expectAt, expect }) => {
      expectAt('/admin/logs/3', 'admin', 'logs');
      await navigate('/admin/other');
      expectAt('/admin/other', 'lost');
      await navigate(router.path('logs', { day: 4 }));
      expectAt('/admin/logs/4', 'admin', 'logs');
      expect(log).to.eql(['fetch']);
    });
  });

  itInPage('fetches once for navigations that overtake each other', async (kit) => {
    const { start, view, gate, navigate, until, errors, expectAt, expect } = kit;
    const gates = [];
    const routes = () => [{ path: ':id', name: 'item', view: view('item') }];
    await start([
      { path: '', view: view('home') },
      { path: 'lazy', children: () => gates[gates.push(gate()) - 1] },
    ]);
    const first = navigate('/lazy/1');
    await until(() => gates.length > 0);
    const second = navigate('/lazy/2');
    await until(() => gates.length > 1);
    for (const each of gates) each.open(routes());
    expect([await first, await second, errors]).to.eql([false, true, []]);
    expectAt('/lazy/2', 'item');
  });

  it('shows a route that is added later at its deep link, and takes it away again', async () => {
    await site.open('/plugins/chat', ({ start, view, layout }) =>
      start([
        { path: 'plugins', name: 'plugins', view: layout('plugins'), children: [] },
        { path: '*', view: view('lost') },
      ]),
    );
    await site.run(async ({ router, view, idle, expectAt }) => {
      expectAt('/plugins/chat', 'lost');
      const remove = router.addRoutes([{ path: 'chat', view: view('chat') }], 'plugins');
      await idle();
      expectAt('/plugins/chat', 'plugins', 'chat');
      remove();
      await idle();
      expectAt('/plugins/chat', 'lost');
    });
  });

  itInPage(
    'sees routes that a guard adds on the way to them',
    async (kit) => {
      const { start, view, expectAt } = kit;
      let added;
      await start([], {
        async beforeEach() {
          await null;
          added ??= kit.router.addRoutes([{ path: 'late', view: view('late') }]);
        },
      });
      expectAt('/late', 'late');
      kit.expect(kit.errors).to.eql([]);
    },
    '/late',
  );

  itInPage('does not navigate for added routes that the URL does not concern', async (kit) => {
    const { start, view, log, idle, expect } = kit;
    const load = () => {
      if (log.push('load') < 5) kit.router.addRoutes([{ path: 'more', view: view('more') }]);
      throw new Error('broken');
    };
    await start([{ path: '', view: view('home'), load, errorView: view('error') }]);
    await idle();
    expect(log).to.eql(['load']);
  });

  itInPage('refuses a path that leads to another origin or scheme', async (kit) => {
    const { start, view, navigate, expectAt, expect } = kit;
    const router = await start([
      { path: 'out', view: view('out'), canEnter: ({ query }) => query.get('to') },
      { path: '*', view: view('any') },
    ]);
    const unsafe = [
      ...['https://example.invalid/', '//example.invalid', '/\\example.invalid'],
      ...[
        '\\\\example.invalid',
        ' //example.invalid',
        '/\t/example.invalid',
        '/.//example.invalid',
      ],
      ...['/a/..//example.invalid', 'javascript:void 0', ' JaVa\nScript:void 0', 'data:,', 'a:b'],
      ...[`${location.origin}.example.invalid/`, `${location.origin}@example.invalid/`],
      ...[`blob:${location.origin}/a`, 'http://'],
    ];
    for (const to of unsafe) {
      expect(await navigate(to), to).to.equal(false);
      expect(await navigate(`/out?to=${encodeURIComponent(to)}`), to).to.equal(false);
    }
    expect(await navigate(router.current.query.get('next'))).to.equal(false);
    expectAt('/', 'any');
    expect(await navigate(`${location.origin}/own?a`)).to.equal(true);
    expectAt('/own?a', 'any');
  });

  itInPage('refuses a malformed table at once, and names the route', async (kit) => {
    const { Router, expect } = kit;
    const view = 'x-view';
    const make = (child) => () => new Router({ routes: [{ path: 'users', children: [child] }] });
    for (const [route, message] of [
      [{ path: 'a:b', view }, /"users\/a:b".*path/],
      [{ path: ':id(\\d+)', view }, /"users\/:id.*path/],
      [{ path: ':id+', view }, /path/],
      [{ path: 'a?b=1', view }, /path/],
      [{ path: ':id/:id', view }, /:id\/:id/],
      [{ view }, /"users\/.*path/],
      [null, /"users\//],
      [{ path: 'a' }, /"users\/a".*view/],
      [{ path: 'a', view: {} }, /"users\/a".*view/],
      [{ path: 'a', view, load: 'x' }, /"users\/a".*load/],
      [{ path: 'a', view, canEnter: true }, /"users\/a".*canEnter/],
      [{ path: 'a', view, canEnter: false }, /"users\/a".*canEnter/],
      [{ path: 'a', children: {} }, /"users\/a".*children/],
      [{ path: 'a', name: 'n', children: [{ path: 'b', name: 'n', view }] }, /"users\/a.*name/],
    ]) {
      expect(make(route), JSON.stringify(route)).to.throw(TypeError, message);
    }
    expect(() => new Router({})).to.throw(TypeError);
    expect(() => new Router({ routes: [], mode: 'hsah' })).to.throw(TypeError, 'mode');
    expect(() => new Router({ routes: [] }).start(null)).to.throw('sash-outlet');
  });
});

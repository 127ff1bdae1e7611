/** Guards, the history that they must keep in step, and failures. */
import { it } from 'node:test';
import { describeSite } from '../support/router-site.js';

describeSite('the router’s guards', (site, itInPage) => {
  itInPage(
    'asks canLeave inside out, then the hook, then canEnter outside in, and then loads',
    async ({ start, layout, navigate, log, expect }) => {
      const route = (path, ...children) => ({
        path,
        children,
        view: class extends layout(path) {
          canLeave() {
            return !!log.push(`view ${this.dataset.view}`);
          }
        },
        canLeave: async () => !!log.push(`leave ${path}`),
        canEnter: async () => !!log.push(`enter ${path}`),
        load: () => log.push(`load ${path}`),
      });
      const beforeEach = (to, from) => void log.push(`${from?.path} to ${to.path}`);
      await start([route('r', route('a', route('b')), route('c', route('d')))], { beforeEach });
      expect(log.splice(0)[0]).to.equal('undefined to /r/a/b');
      await navigate('/r/c/d');
      expect(log.splice(0).join()).to.equal(
        'view b,leave b,view a,leave a,/r/a/b to /r/c/d,enter c,enter d,load c,load d',
      );
      await navigate('#end');
      expect(log).to.eql(['/r/c/d to /r/c/d']);
    },
    '/r/a/b',
  );

  itInPage('asks the hook once, and the guard before it fetches children', async (kit) => {
    const { start, view, navigate, log, expect } = kit;
    let isAdmin = false;
    const children = async () => log.push('fetch') && [{ path: 'x', view: view('x') }];
    const routes = [{ path: 'admin', canEnter: () => log.push('guard') && isAdmin, children }];
    await start([...routes, { path: '', view: view('home') }]);
    await navigate('/admin/x');
    isAdmin = true;
    await navigate('/admin/x');
    expect(log).to.eql(['guard', 'guard', 'fetch']);
  });

  itInPage('refuses, redirects, and guards new parameters', async (kit) => {
    const { start, view, navigate, go, log, expectAt, expect } = kit;
    let isSignedIn = false;
    const beforeEach = ({ meta, path }) => !meta.private || isSignedIn || `/login?next=${path}`;
    const router = await start(
      [
        { path: '', view: view('home') },
        { path: 'login', view: view('login') },
        {
          path: 'users',
          meta: { private: true },
          children: [
            {
              path: ':id',
              view: view('user'),
              canEnter: ({ params }) => params.id !== '0',
              load: ({ params }) => log.push(params.id),
            },
          ],
        },
      ],
      { beforeEach },
    );
    await navigate('/users/1');
    expectAt('/login?next=/users/1', 'login');
    isSignedIn = true;
    await navigate(router.current.query.get('next'), { replace: true });
    expect([await navigate('/users/0'), router.pending, log]).to.eql([false, false, ['1']]);
    expectAt('/users/1', 'user');
    await go(-1);
    expectAt('/', 'home');
  });

  it('puts the position back when it refuses Back or Forward, also after a reload', async () => {
    await site.open('/0', (kit) =>
      kit.start([{ path: ':id', view: kit.view('item'), canLeave: async () => !kit.locked }]),
    );
    await site.run(async ({ navigate, go }) => {
      for (const path of ['/1', '/2', '/3', '/4']) await navigate(path);
      await go(-2);
    });
    await site.page.reload();
    await site.run(async (kit) => {
      const { go, expectAt, expect } = kit;
      const { length } = history;
      kit.locked = true;
      for (const delta of [-1, 1, -2, 2]) {
        await go(delta);
        expectAt('/2', 'item');
      }
      kit.locked = false;
      await go(2);
      expectAt('/4', 'item');
      await go(-3);
      expectAt('/1', 'item');
      expect(history.length).to.equal(length);
    });
  });

  itInPage('counts the entries that fragments add, and keeps the page’s own state', async (kit) => {
    const { start, view, navigate, go, until, idle, expectAt, expect } = kit;
    const router = await start([
      { path: '', view: view('home'), canEnter: () => !kit.locked },
      { path: 'doc', view: view('doc', '<a href="#a">a</a><a href="#b">b</a>') },
    ]);
    await navigate('/doc');
    history.replaceState({ ...history.state, mine: 1 }, '');
    const [a, b] = document.links;
    for (const link of [a, b, b]) {
      link.click();
      await until(() => router.current.hash === link.hash);
      await kit.frame();
      await idle();
    }
    kit.locked = true;
    await go(-3);
    expectAt('/doc#b', 'doc');
    await go(-2);
    expectAt('/doc', 'doc');
    expect(history.state.mine).to.equal(1);
  });

  itInPage('lets only the latest of Back, Back and a link commit', async (kit) => {
    const { start, view, gate, navigate, traverse, go, log, until, expectAt, expect } = kit;
    let slow;
    const router = await start([{ path: ':id?', view: view('item'), load: () => slow }]);
    for (const path of ['/1', '/2']) await navigate(path);
    router.addEventListener('change', () => router.pending || log.push(router.current.path));
    const held = (slow = gate());
    await traverse(-1);
    await traverse(-1);
    await until(() => router.pending);
    slow = undefined;
    await navigate('/3');
    held.open();
    await kit.frame();
    expectAt('/3', 'item');
    expect(log).to.eql(['/3']);
    await go(-1);
    expectAt('/2', 'item');
  });

  itInPage('puts the URL right if the entry to return to is gone', async (kit) => {
    const { start, view, navigate, traverse, idle, expectAt } = kit;
    await start([{ path: ':id?', view: view('item'), canLeave: () => kit.answer }]);
    for (const path of ['/1', '/2', '/3']) await navigate(path);
    kit.answer = kit.gate();
    await traverse(-2);
    // Another script's entry takes the place of those ahead.
    history.pushState(null, '');
    kit.answer.open(false);
    await idle();
    expectAt('/3', 'item');
  });

  itInPage('allows navigate() inside a guard, on Back too', async (kit) => {
    const { start, view, navigate, go, errors, expectAt, expect } = kit;
    const router = await start([
      { path: ':id?', view: view('item') },
      { path: 'sync', view: view('no'), canEnter: () => !navigate('/a') },
      { path: 'async', view: view('no'), canEnter: async () => !(await navigate('/b')) },
      { path: 'form', view: view('form'), canLeave: () => !navigate('/saved') },
    ]);
    expect(await navigate('/sync')).to.equal(false);
    await kit.idle();
    expectAt('/a', 'item');
    await navigate('/async');
    await kit.idle();
    expectAt('/b', 'item');
    await navigate('/form');
    await go(-1);
    expectAt('/saved', 'item');
    expect([errors, router.pending]).to.eql([[], false]);
  });

  it('waits for dialogs.confirm() in a guard, on a link and on Back', async () => {
    await site.open('/', ({ start, view, dialogs }) =>
      start([
        { path: '', view: view('home', '<a href="/form">Edit</a>') },
        {
          path: 'form',
          view: view('form', '<input><a href="/">Home</a>'),
          canLeave: () => dialogs.confirm('Leave?', { okLabel: 'Yes', cancelLabel: 'No' }),
        },
      ]),
    );
    await site.click('Edit');
    await site.click('Home');
    await site.click('No');
    await site.run(async ({ idle, traverse, all, expectAt }) => {
      await idle();
      expectAt('/form', 'form');
      all('input')[0].value = 'typed';
      await traverse(-1);
    });
    await site.click('No');
    await site.run(async ({ idle, traverse, all, expectAt, expect }) => {
      await idle();
      expectAt('/form', 'form');
      expect(all('input')[0].value).to.equal('typed');
      await traverse(-1);
    });
    await site.click('Yes');
    await site.run(async ({ idle, go, expectAt }) => {
      await idle();
      expectAt('/', 'home');
      await go(1);
      expectAt('/form', 'form');
    });
  });

  itInPage('withdraws a guard’s question when Back is pressed again', async (kit) => {
    const { start, view, dialogs, navigate, traverse, until, idle, expectAt, expect } = kit;
    await start([
      { path: ':id?', view: view('item') },
      { path: 'form', view: view('form'), canLeave: () => dialogs.confirm('Leave?') },
    ]);
    for (const path of ['/1', '/form']) await navigate(path);
    await traverse(-1);
    await until(() => dialogs.active[0]);
    const [first] = dialogs.active;
    await traverse(-1);
    await until(() => dialogs.active.some((each) => each !== first));
    await first.closed;
    expect(dialogs.active).to.have.length(1);
    await dialogs.active[0].cancel();
    await idle();
    expectAt('/form', 'form');
  });
});

describeSite('the router’s failures', (site, itInPage) => {
  itInPage('shows the nearest errorView or * route, and keeps the URL', async (kit) => {
    const { start, view, layout, navigate, find, NotFoundError, errors, expectAt, expect } = kit;
    const broken = new Error('broken');
    const failing = [
      { path: 'throws', view: view('no'), load: () => Promise.reject(broken) },
      { path: 'gone', view: view('no'), load: () => Promise.reject(new NotFoundError()) },
      { path: 'lazy', view: () => import('/_/absent.js') },
      { path: 'guard', view: view('no'), canEnter: () => Promise.reject(broken) },
      { path: 'routes', children: () => Promise.reject(broken) },
    ];
    const star = { path: '*', view: view('star') };
    await start([
      { path: 'e', view: layout('e'), errorView: view('error'), children: failing },
      { path: 's', view: layout('s'), children: [...failing, star] },
      { path: 'both', errorView: view('error'), children: [...failing, star] },
      { path: 'none', view: layout('none'), children: failing },
      { ...failing[0], errorView: view('own') },
      { path: '*', view: view('lost') },
    ]);
    for (const child of [...failing.map(({ path }) => path), 'unknown/x']) {
      await navigate(`/e/${child}?q`);
      expectAt(`/e/${child}?q`, 'e', 'error');
      await navigate(`/s/${child}`);
      expectAt(`/s/${child}`, 's', 'star');
      await navigate(`/both/${child}`);
      expectAt(`/both/${child}`, /gone|unknown/.test(child) ? 'star' : 'error');
      await navigate(`/none/${child}`);
      expectAt(`/none/${child}`, 'lost');
    }
    await navigate('/throws');
    expect([find('own').route.error === broken, errors]).to.eql([true, []]);
    await navigate('/e/unknown');
    expect(find('error').route.error).to.be.instanceOf(NotFoundError);
    await navigate('/e');
    expectAt('/e', 'e');
  });

  itInPage('retries with reload(), or with the same link', async (kit) => {
    const { start, view, navigate, go, expectAt, expect } = kit;
    const flaky = (value, failures) => async () => {
      if (failures-- > 0) throw new Error('offline');
      return value;
    };
    const router = await start(
      [
        { path: '', view: view('home') },
        { path: 'data', view: view('data'), load: flaky(1, 2) },
        { path: 'lazy', view: flaky(view('lazy'), 1) },
        { path: 'more', children: flaky([{ path: 'x', view: view('x') }], 1) },
      ],
      { errorView: view('error') },
    );
    await navigate('/data');
    await router.reload();
    expectAt('/data', 'error');
    await router.reload();
    expectAt('/data', 'data');
    expect(router.current.error).to.equal(undefined);
    for (const [path, name] of [
      ['/lazy', 'lazy'],
      ['/more/x', 'x'],
    ]) {
      await navigate(path);
      expectAt(path, 'error');
      await navigate(path);
      expectAt(path, name);
    }
    await go(-3);
    expectAt('/', 'home');
  });

  it('shows a failure on a deep link, and the view after a reload', async () => {
    await site.open('/report', ({ start, view }) =>
      start([{ path: 'report', view: () => import('/_/report.js'), errorView: view('error') }]),
    );
    await site.run(({ expectAt }) => expectAt('/report', 'error'));
    site.files['/_/report.js'] = 'export default document.createElement("article")';
    await site.page.reload();
    await site.run(({ all, expect }) => void expect(all('article')).to.have.length(1));
  });

  itInPage('keeps the old view and reports the error if nothing stands in', async (kit) => {
    const { start, view, navigate, go, errors, expectAt, expect } = kit;
    const fails = () => Promise.reject(new Error('broken'));
    const router = await start([
      { path: '', view: view('home'), load: () => kit.offline && fails() },
      { path: 'ok', view: view('ok'), canLeave: ({ path }) => path !== '/leave' || fails() },
      { path: 'load', view: view('no'), load: fails },
      { path: 'module', view: async () => ({ other: 1 }) },
      { path: 'again', view: view('no'), load: fails, errorView: fails },
    ]);
    await navigate('/ok');
    for (const path of ['/unknown', '/load', '/module', '/again', '/leave'])
      expect(await navigate(path), path).to.equal(false);
    kit.offline = true;
    await go(-1);
    expectAt('/ok', 'ok');
    expect(router.pending).to.equal(false);
    expect(errors.map(({ message }) => message).join()).to.match(
      /^No route.* \/unknown,broken,Route "module".*view,broken,broken,broken$/,
    );
  });

  itInPage('does not stand in with a * route that is a dialog over what failed', async (kit) => {
    const { start, view, asModal, log, errors, expect } = kit;
    const load = () => log.push('load') > 5 || Promise.reject(new Error('broken'));
    await start([
      { path: '', view: view('home'), load },
      { path: '*', view: view('lost'), host: asModal() },
    ]);
    expect([log, errors.length]).to.eql([['load'], 1]);
  });

  itInPage('logs to the console by default', async ({ Router, log, expect }) => {
    console.error = (error) => log.push(error.message);
    const router = new Router({ routes: [] });
    expect(await router.start(document.querySelector('sash-outlet'))).to.equal(false);
    expect(log).to.eql(['No route matches /']);
  });

  itInPage('ends a loop of redirects with an error that lists the hops', async (kit) => {
    const { start, view, navigate, idle, errors, expectAt, expect } = kit;
    const no = view('no');
    await start([
      { path: '', view: view('home') },
      { path: 'a', redirect: '/b' },
      { path: 'b', view: no, canEnter: () => '/a' },
      { path: 'n/:n', redirect: ({ params }) => `/n/${+params.n + 1}` },
      { path: 'c', view: no, canEnter: () => !navigate('/c') },
    ]);
    for (const path of ['/a', '/n/0', '/c']) {
      expect(await navigate(path)).to.equal(false);
      await idle();
    }
    expectAt('/', 'home');
    const [first, second, third] = errors.map(({ message }) => message);
    expect(first).to.contain('/a → /b → /a');
    expect(second).to.contain('/n/0 → /n/1');
    expect(third).to.contain('/c → /c');
  });
});

/** Outlets, reuse, loading, the cache and scopes. */
import { describeSite } from '../support/router-site.js';

describeSite('the router’s views', (site, itInPage) => {
  itInPage('takes a tag, a class, a node or a module, and gives the route first', async (kit) => {
    const { start, view, navigate, shown, log, expect } = kit;
    customElements.define(
      'by-tag',
      class extends view('tag') {
        connectedCallback() {
          log.push(this.route.path);
          super.connectedCallback();
        }
      },
    );
    const node = document.createElement('p');
    node.dataset.view = 'node';
    await start([
      { path: '', view: 'by-tag' },
      { path: 'class', view: view('class') },
      { path: 'node', view: () => node },
      { path: 'module', view: async () => ({ default: view('module') }) },
      { path: 'text', view: () => new Text('<b>') },
    ]);
    expect([shown(), log]).to.eql([['tag'], ['/']]);
    for (const name of ['class', 'node', 'module', 'node']) {
      await navigate(name);
      expect(shown()).to.eql([name]);
    }
    await navigate('text');
    expect(document.querySelector('sash-outlet').textContent).to.equal('<b>');
  });

  itInPage('does not take a view with a member named default for a module', async (kit) => {
    const { start, view, navigate, shown, expect } = kit;
    const node = Object.assign(document.createElement('p'), { default: 'span' });
    node.dataset.view = 'node';
    await start([
      { path: '', view: Object.assign(view('class'), { default: true }) },
      { path: 'node', view: () => node },
    ]);
    expect(shown()).to.eql(['class']);
    await navigate('node');
    expect(shown()).to.eql(['node']);
  });

  itInPage('announces a title inside the modal that its outlet is in', async (kit) => {
    const { Router, view, all, until, expect } = kit;
    const dialog = document.body.appendChild(document.createElement('dialog'));
    dialog.innerHTML = '<sash-outlet></sash-outlet>';
    dialog.showModal();
    const routes = ['1', '2'].map((path) => ({ path, title: `Step ${path}`, view: view(path) }));
    const router = new Router({ routes, mode: 'memory' });
    await router.start(dialog.firstChild, '/1');
    await router.navigate('/2');
    const region = await until(() => all('[aria-live]').find((each) => each.textContent));
    expect([region.textContent, dialog.contains(region)]).to.eql(['Step 2', true]);
  });

  itInPage(
    'nests outlets in light and shadow DOM, and keeps the parents mounted',
    async ({ start, view, layout, navigate, find, log, expectAt, expect }) => {
      class Light extends layout('light') {
        disconnectedCallback() {
          log.push('disconnected');
        }
      }
      const leaves = ['x', 'y'].map((path) => ({ path, view: view(path) }));
      await start([
        {
          path: 'a',
          view: Light,
          children: [{ path: 'b', view: layout('shadow', 'open'), children: leaves }],
        },
        { path: 'c', view: layout('closed', 'closed'), children: leaves },
      ]);
      expectAt('/a/b/x', 'light', 'shadow', 'x');
      const shadow = find('shadow');
      await navigate('y');
      expectAt('/a/b/y', 'light', 'shadow', 'y');
      expect([find('shadow') === shadow, shadow.route.path, log]).to.eql([true, '/a/b/y', []]);
      await navigate('/a');
      expectAt('/a', 'light');
      await navigate('/c/x');
      expect(find('closed').root.textContent).to.equal('x');
    },
    '/a/b/x',
  );

  itInPage(
    'fills an outlet that a view renders late, or renders anew',
    async ({ start, view, navigate, find, LitElement, html, expectAt, expect }) => {
      class Late extends LitElement {
        static properties = { step: {} };
        render() {
          const outlet = html`<sash-outlet></sash-outlet>`;
          return html`${this.step === 2 ? outlet : ''}${this.step === 1 ? outlet : ''}`;
        }
      }
      const late = new (customElements.define('late-view', Late) ?? Late)();
      const children = ['x', 'y'].map((path) => ({ path, view: view(path) }));
      await start([{ path: '', view: () => late, children }]);
      await navigate('/y');
      expectAt('/y');
      late.step = 1;
      await late.updateComplete;
      expectAt('/y', 'y');
      const child = find('y');
      late.step = 2;
      await late.updateComplete;
      expect(find('y')).to.equal(child);
    },
    '/x',
  );

  itInPage('keeps the element for new parameters, a new query or a shared view', async (kit) => {
    const { start, view, navigate, find, expect } = kit;
    const [shared, fresh] = [view('shared'), view('fresh')];
    await start([
      { path: 'a/:id', view: shared },
      { path: 'b', view: async () => ({ default: shared }) },
      { path: 'fresh/:id', view: fresh, reuse: false },
      { path: 'new', view: fresh },
    ]);
    const seen = new Set();
    const count = async (name, paths) => {
      seen.clear();
      for (const path of paths) {
        await navigate(path);
        const { route } = find(name);
        expect(route.path + route.query.toString().replace(/./, '?$&')).to.equal(path);
        seen.add(find(name));
      }
      return seen.size;
    };
    expect(await count('shared', ['/a/1', '/a/2', '/a/2?q=1', '/b', '/a/3'])).to.equal(1);
    expect(await count('fresh', ['/fresh/1', '/fresh/2', '/fresh/2?q=1', '/new'])).to.equal(4);
  });

  itInPage('renders a Lit view again for a new route, before navigate() resolves', async (kit) => {
    const { start, navigate, LitElement, html, all, expect } = kit;
    class User extends LitElement {
      render() {
        return html`<h1>User ${this.route.params.id}</h1>`;
      }
    }
    await start([{ path: ':id?', view: User }]);
    await navigate('/2');
    expect(all('h1')[0].textContent).to.equal('User 2');
  });

  itInPage('chooses a view by what was loaded', async (kit) => {
    const { start, view, navigate, find, expectAt, expect } = kit;
    const views = { image: view('image'), video: view('video') };
    const load = async ({ params }) => ({ type: params.id % 2 ? 'image' : 'video', ...params });
    await start([{ path: ':id', load, view: ({ data }) => views[data.type] }]);
    await navigate('/1');
    const image = find('image');
    await navigate('/3');
    expect([find('image') === image, image.route.data.id]).to.eql([true, '3']);
    await navigate('/2');
    expectAt('/2', 'video');
  });

  itInPage(
    'keeps the old view while it loads, and aborts a load that is overtaken',
    async (kit) => {
      const { start, view, gate, navigate, until, log, errors, expectAt, expect } = kit;
      const loads = [];
      const router = await start([
        { path: '', view: view('home') },
        {
          path: ':id',
          view: view('item'),
          load: ({ signal }) => loads[loads.push(Object.assign(gate(), { signal })) - 1],
        },
      ]);
      router.addEventListener('change', () => log.push(router.pending));
      const first = navigate('/1');
      await until(() => loads.length > 0);
      expectAt('/', 'home');
      expect([router.pending, loads[0].signal.aborted]).to.eql([true, false]);
      const second = navigate('/2');
      expect([await first, loads[0].signal.aborted]).to.eql([false, true]);
      await until(() => loads.length > 1);
      loads[1].open('two');
      expect(await second).to.equal(true);
      loads[0].fail(loads[0].signal.reason);
      await kit.frame();
      expectAt('/2', 'item');
      expect([router.current.data, log, errors]).to.eql(['two', [true, true, false], []]);
    },
  );

  itInPage('loads outside in, and again only for what has changed', async (kit) => {
    const { start, view, layout, navigate, log, expect } = kit;
    const child = (path) => ({
      path,
      view: view(path),
      load: ({ parent }) => log.push(`${path} of ${parent.data}`),
    });
    const load = async ({ params }) => log.push(params.id) && params.id;
    const children = [child('a'), child('b')];
    const router = await start([{ path: ':id', view: layout('user'), load, children }]);
    for (const path of ['/1/a', '/1/b', '/1/b#h', '/2/b', '/2/b?q']) await navigate(path);
    await router.reload();
    expect(log.join()).to.equal('1,a of 1,b of 1,2,b of 2,2,b of 2,2,b of 2');
  });

  itInPage('keeps a view alive for each set of parameters, as it was', async (kit) => {
    const { start, view, navigate, go, find, log, expect } = kit;
    const markup =
      '<input><div style="height:50px;overflow:auto"><p style="height:900px;width:2000px"></div>';
    const router = await start([
      { path: '', view: view('home') },
      { path: ':id', view: view('list', markup, 'open'), keepAlive: true, load: () => log.push(1) },
    ]);
    await navigate('/1');
    const one = find('list');
    const [input, box] = one.root.children;
    input.value = 'typed';
    box.scrollTo(30, 200);
    expect(one.route.restored).to.equal(false);
    await navigate('/2');
    expect(find('list')).not.to.equal(one);
    await navigate('/');
    expect(router.cache.map(({ path }) => path)).to.eql(['/1', '/2']);
    await go(-2);
    expect(find('list')).to.equal(one);
    expect([input.value, box.scrollLeft, box.scrollTop]).to.eql(['typed', 30, 200]);
    expect([one.route.restored, log.length]).to.eql([true, 2]);
    await navigate('/');
    router.clearCache(({ params }) => params.id === '1');
    expect(router.cache.map(({ path }) => path)).to.eql(['/2']);
    await navigate('/1');
    expect(find('list')).not.to.equal(one);
    router.clearCache();
    expect(router.cache).to.eql([]);
  });

  itInPage('asks a keepAlive function each time, and drops the least recent view', async (kit) => {
    const { start, view, navigate, expect } = kit;
    let keeps = true;
    const keepAlive = ({ params }) => keeps && params.id !== 'no';
    const routes = [{ path: ':id?', view: view('item'), keepAlive }];
    const router = await start(routes, { keepAliveLimit: 2 });
    const cached = () => router.cache.map(({ path }) => path);
    for (const path of ['/1', '/2', '/1', '/no', '/3']) await navigate(path);
    expect(cached()).to.eql(['/2', '/1']);
    await navigate('/2');
    expect([router.current.restored, cached()]).to.eql([true, ['/1', '/3']]);
    keeps = false;
    await navigate('/1');
    expect([router.current.restored, cached()]).to.eql([false, []]);
  });

  itInPage('puts the right child into a parent that was kept alive', async (kit) => {
    const { start, view, layout, navigate, find, expectAt, expect } = kit;
    const children = [
      { path: 'a', view: view('a') },
      { path: 'b', view: view('b'), keepAlive: true },
    ];
    await start([{ path: ':id?', view: layout('user', 'open'), keepAlive: true, children }]);
    await navigate('/1/b');
    const [user, child] = [find('user'), find('b')];
    await navigate('/2/b');
    expect(find('b')).not.to.equal(child);
    await navigate('/1/a');
    expectAt('/1/a', 'user', 'a');
    await navigate('/1/b');
    expect([find('user') === user, find('b') === child]).to.eql([true, true]);
  });

  itInPage('reopens the child that was last open for those parameters', async (kit) => {
    const { start, view, layout, navigate, go, expectAt } = kit;
    const children = ['', 'posts', 'likes'].map((path) => ({ path, view: view(path || 'about') }));
    await start([
      { path: '', view: view('home') },
      { path: 'users/:id', view: layout('user'), remember: true, children },
    ]);
    for (const path of ['/users/1/posts?p=2', '/users/2/likes', '/', '/users/1/'])
      await navigate(path);
    expectAt('/users/1/posts?p=2', 'user', 'posts');
    await navigate('/users/2');
    expectAt('/users/2/likes', 'user', 'likes');
    await navigate('/users/3');
    expectAt('/users/3', 'user', 'about');
    await navigate('/users/3/posts');
    await navigate('/users/3');
    expectAt('/users/3', 'user', 'about');
    await navigate('/');
    await navigate('/users/3/likes');
    await go(-2);
    expectAt('/users/3', 'user', 'about');
  });

  itInPage('remembers through a refusal to leave, but not a child that is refused', async (kit) => {
    const { start, view, layout, navigate, expectAt } = kit;
    const children = [{ path: 'sent', view: view('sent'), canEnter: () => !kit.isShut }];
    await start([
      { path: '', view: view('home'), canLeave: () => !kit.isDirty },
      { path: ':user', view: layout('mail'), remember: true, children },
    ]);
    for (const path of ['/a@b/sent', '/']) await navigate(path);
    kit.isDirty = true;
    await navigate('/a@b');
    kit.isDirty = false;
    await Promise.all([navigate('/a@b'), navigate('/a@b')]);
    expectAt('/a@b/sent', 'mail', 'sent');
    await navigate('/');
    kit.isShut = true;
    await navigate('/a@b');
    await navigate('/a@b');
    expectAt('/a@b', 'mail');
  });

  itInPage('makes a scope for each set of parameters, and disposes it on leaving', async (kit) => {
    const { start, view, layout, navigate, find, log, expect } = kit;
    const { Container, Router, inject, token } = kit;
    const Id = token('Id');
    class Draft {
      id = inject(Id);
      dispose() {
        log.push(this.id);
      }
    }
    const using = (Base) =>
      class extends Base {
        draft = inject(Draft);
        router = inject(Router);
      };
    const container = new Container();
    const router = await start(
      [
        { path: '', view: view('home') },
        {
          path: ':id',
          view: using(layout('parent')),
          providers: (scope, { params }) =>
            scope.register(Id, { useValue: params.id }).register(Draft),
          canEnter: () => inject(Draft).id !== 'refused',
          children: [
            { path: 'a', view: using(view('a')), load: () => inject(Draft) },
            { path: 'b', view: using(view('b')) },
          ],
        },
      ],
      { container },
    );
    await navigate('/1/a');
    const { draft } = find('parent');
    expect([find('a').draft === draft, router.current.data === draft]).to.eql([true, true]);
    await navigate('/1/b');
    expect([find('b').draft === draft, log]).to.eql([true, []]);
    await navigate('/2/b');
    expect([find('parent').draft.id, find('b').draft.id, log]).to.eql(['2', '2', ['1']]);
    await navigate('/refused/a');
    expect(log).to.eql(['1', 'refused']);
    expect([find('b').router === router, container.get(Router) === router]).to.eql([true, true]);
    await navigate('/');
    expect([log, container.has(Id)]).to.eql([['1', 'refused', '2'], false]);
  });

  itInPage('gives the new scope to the consumers inside a view that stays', async (kit) => {
    const { start, view, navigate, find, consume, token, LitElement, html, expect } = kit;
    const Id = token('Id');
    customElements.define(
      'id-badge',
      class extends LitElement {
        user = consume(this, Id);
        render() {
          return html`${this.user.value}`;
        }
      },
    );
    const providers = (scope, { params }) => scope.register(Id, { useValue: params.id });
    await start([{ path: ':id', view: view('user', '<id-badge></id-badge>'), providers }]);
    await navigate('/1');
    const badge = find('user').firstChild;
    expect(badge.user.value).to.equal('1');
    await navigate('/2');
    await badge.updateComplete;
    expect([badge.isConnected, badge.shadowRoot.textContent]).to.eql([true, '2']);
  });

  itInPage('keeps the scope of a cached view, and ends everything on stop()', async (kit) => {
    const { start, view, navigate, shown, log, traverse, frame, expect } = kit;
    const providers = (scope, { path }) => {
      class Service {
        dispose = () => log.push(path);
      }
      scope.register(Service).get(Service);
    };
    const routes = [{ path: ':id?', view: view('item'), keepAlive: true, providers }];
    const router = await start(routes, { keepAliveLimit: 1 });
    await navigate('/1');
    expect(log).to.eql([]);
    await navigate('/2');
    expect(log).to.eql(['/']);
    router.stop();
    expect(history.scrollRestoration).to.equal('auto');
    expect(log.sort()).to.eql(['/', '/1', '/2']);
    await traverse(-1);
    await frame();
    expect(await router.reload().catch(String)).to.contain('start()');
    expect([shown(), kit.all('[aria-live]')]).to.eql([[], []]);
  });
});

/** What people notice: links, menus, the title, scrolling and focus. */
import { deepStrictEqual } from 'node:assert';
import { it } from 'node:test';
import { describeSite } from '../support/router-site.js';

describeSite('the router’s links', (site, itInPage) => {
  it('takes plain links, in shadow roots, buttons, menus and SVG too', async () => {
    await site.open('/app/', ({ start, view }) => {
      const markup = `<p><a href="/app/1"><b>Plain</b></a><p><a href="2" target="_self">Relative</a>
        <p><sash-button href="/app/3">Button</sash-button>
        <sash-button id="more">More</sash-button>
        <sash-menu for="more"><sash-menu-item href="/app/4">Item</sash-menu-item></sash-menu>
        <svg><a href="/app/5"><text y="20">Drawn</text></a></svg>`;
      return start([{ path: ':id?', view: view('item', markup, 'open') }], { base: '/app/' });
    });
    await site.run(({ router, log }) =>
      router.addEventListener('change', () => router.pending || log.push(router.current.path)),
    );
    for (const text of ['Plain', 'Relative', 'Button', 'More', 'Item', 'Drawn'])
      await site.click(text);
    await site.run(({ all }) => all('a')[0].focus());
    await site.page.press('Enter');
    await site.run(async ({ log, until, expect }) => {
      await until(() => log[5]);
      expect(log).to.eql(['/1', '/2', '/3', '/4', '/5', '/1']);
    });
  });

  it('leaves to the browser what is not a plain move within the application', async () => {
    await site.open('/app/page?q', async ({ start, view, log }) => {
      const markup = `<p><a href="/app/x">Plain</a><p><a href="/app/x" target="_blank">Target</a>
        <p><a href="/app/x" download>Download</a><p><a href="/app/x" target="_top">Whole</a>
        <p><a href="http://example.invalid/app/x">Origin</a><p><a href="/other">Outside</a>
        <p><a href="/application">Prefix</a><p><a href="#part">Fragment</a><p><a href="#">Top</a>
        <p><a href="mailto:a@example.invalid">Mail</a>
        <p><sash-button href="/app/x" target="_blank">Button</sash-button>
        <p><a href="/app/x" onclick="event.preventDefault()">Handled</a>`;
      await start([{ path: '*', view: view('page', markup) }], { base: '/app' });
      addEventListener('click', (event) => {
        log.push(event.defaultPrevented);
        event.preventDefault();
      });
    });
    const texts = 'Target Download Whole Origin Outside Prefix Fragment Top Mail Button';
    for (const text of texts.split(' ')) await site.click(text);
    for (const key of ['Control', 'Shift', 'Alt', 'Meta']) {
      await site.page.hold(key);
      await site.click('Plain');
      await site.page.release(key);
    }
    await site.run(() =>
      document.head.append(Object.assign(document.createElement('base'), { target: '_blank' })),
    );
    await site.click('Plain');
    await site.click('Handled');
    await site.run(async ({ log, until, url, expect }) => {
      await until(() => log.at(-1));
      expect([log, url()]).to.eql([[...Array(15).fill(false), true], '/app/page?q']);
    });
  });

  it('takes links in hash mode, where a plain fragment scrolls and keeps the route', async () => {
    await site.open('/#/', ({ start, view }) => {
      const markup = '<a href="#end">Skip</a><p style="margin:3000px 0" id="end">End';
      return start(
        [
          { path: '', view: view('home', '<a href="#/doc">Doc</a>') },
          { path: 'doc', view: view('doc', markup) },
        ],
        { mode: 'hash' },
      );
    });
    await site.click('Doc');
    await site.click('Skip');
    await site.run(async ({ until, go, url, shown, expect }) => {
      await until(() => url() === '/#/doc#end');
      expect([shown(), scrollY > 2000]).to.eql([['doc'], true]);
      await go(-1);
      await until(() => scrollY === 0);
    });
  });

  it('takes only the links in its outlet in memory mode', async () => {
    await site.open('/page', ({ start, view }) => {
      document.querySelector('nav').innerHTML = '<base target="_parent"><a href="#outer">Outer</a>';
      return start([{ path: ':id?', view: view('item', '<a href="/app/2">Inner</a>') }], {
        mode: 'memory',
        base: '/app',
      });
    });
    await site.click('Inner');
    await site.click('Outer');
    await site.run(async ({ router, until, url, expect }) => {
      await until(() => url() === '/page#outer');
      expect(router.current.path).to.equal('/2');
    });
  });

  itInPage('marks the links to the current page, those that come late too', async (kit) => {
    const { start, view, navigate, all, until, expect } = kit;
    document.querySelector('nav').innerHTML = `<a href="/">home</a><a href="/a">a</a>
      <a href="/a/">a/</a><a href="/a?tab=1">tab</a><a href="/b" aria-current="step">own</a>
      <a href="#top">skip</a><sash-button href="/b">button</sash-button>`;
    const marked = () => all('[aria-current=page][href]').map((each) => each.textContent.trim());
    await start([{ path: ':id?', view: view('item', '<a href="/b">inner</a>', 'open') }]);
    expect(marked()).to.eql(['home']);
    await navigate('/a?tab=1');
    expect(marked()).to.eql(['a', 'a/', 'tab']);
    await navigate('/a?tab=2');
    expect(marked()).to.eql(['a', 'a/']);
    await navigate('/b');
    expect(marked().filter(Boolean)).to.eql(['button', 'inner']);
    const link = Object.assign(document.createElement('a'), { href: '/b' });
    kit.find('item').root.append(link);
    await until(() => link.ariaCurrent === 'page');
    link.href = '/a';
    await until(() => !link.ariaCurrent);
    expect(all('[aria-current=step]')).to.have.length(1);
  });

  itInPage(
    'lists the nav routes of any level',
    async ({ start, view, navigate, expect }) => {
      const page = (path, more) => ({ path, view: view('any'), ...more });
      const tabs = [page('', { nav: 'About' }), page('posts', { nav: true, title: 'Posts' })];
      const router = await start(
        [
          page('', { nav: true, title: 'Home' }),
          page('users', { nav: 'People', title: 'All users' }),
          page('users/:id', { name: 'user', children: tabs }),
          page('hidden'),
          page('orders/:id', { nav: 'Never' }),
          {
            path: '',
            meta: { role: 'admin' },
            children: [page('admin', { nav: 'Admin', children: [page('log', { nav: 'Log' })] })],
          },
        ],
        { base: '/app' },
      );
      const list = (items) =>
        items.map(({ title, href, active }) => `${title} ${href}${active ? '!' : ''}`).join();
      expect(list(router.nav())).to.equal('Home /app/!,People /app/users,Admin /app/admin');
      expect(router.nav().filter(({ meta }) => !meta.role)).to.have.length(2);
      await navigate('/users/7/posts');
      expect(list(router.nav())).to.equal('Home /app/,People /app/users!,Admin /app/admin');
      expect(list(router.nav('user'))).to.equal('About /app/users/7,Posts /app/users/7/posts!');
      await navigate('/admin/log');
      expect(list(router.nav()[2].children)).to.equal('Log /app/admin/log!');
    },
    '/app/',
  );
});

describeSite('a new page', (site, itInPage) => {
  itInPage('sets the title, as text', async ({ start, view, navigate, go, expect }) => {
    const any = view('any');
    await start([
      { path: '', view: any },
      {
        path: ':id',
        load: ({ params }) => `<b>${params.id}`,
        title: ({ data }) => data,
        children: [
          { path: 'a', view: any, title: 'A' },
          { path: 'b', view: any },
        ],
      },
    ]);
    const titles = [];
    for (const path of ['/1/a', '/1/b', '/']) titles.push((await navigate(path)) && document.title);
    await go(-2);
    expect([...titles, document.title]).to.eql(['A', '<b>1', 'Site', 'A']);
  });

  const longPages = ({ start, view }) => {
    const markup = '<p style="height:2000px"></p><h2 id="é">Part</h2><p style="height:2000px"></p>';
    const load = () => new Promise(requestAnimationFrame);
    return start([
      { path: 'short', view: view('short') },
      { path: ':id?', view: view('long', markup, 'open'), load },
    ]);
  };

  it('scrolls to the top, to a fragment, or back to where it was, also on reload', async () => {
    await site.open('/', longPages);
    await site.run(async ({ navigate, go, all, expect }) => {
      scrollTo(0, 700);
      await navigate('?filter=1');
      expect(scrollY, 'a new query').to.equal(700);
      await navigate('/1', { scroll: false });
      expect(scrollY, 'told not to').to.equal(700);
      await navigate('/2');
      expect(scrollY, 'a new page').to.equal(0);
      await navigate('/3#é');
      expect(all('h2')[0].getBoundingClientRect().top).to.be.closeTo(0, 1);
      scrollTo(0, 300);
      await navigate('/short');
      await go(-1);
      expect(scrollY, 'Back').to.equal(300);
      scrollTo(0, 1234);
    });
    await site.page.reload();
    await site.run(async ({ go, until, expect }) => {
      await until(() => scrollY === 1234);
      await go(-2);
      expect(scrollY).to.equal(700);
    });
  });

  it('scrolls to the fragment of a deep link', async () => {
    await site.open('/1#é', longPages);
    await site.run(({ all, expect }) => {
      expect(all('h2')[0].getBoundingClientRect().top).to.be.closeTo(0, 1);
    });
  });

  it('comes back from a fragment of the same page to where it was', async () => {
    await site.open('/', ({ start, view }) => {
      const markup = `<p style="margin:2000px 0"><a href="#end">Jump</a><p id="end">End`;
      return start([{ path: '', view: view('doc', markup) }]);
    });
    await site.run(() => scrollTo(0, 1800));
    await site.click('Jump');
    await site.run(async ({ router, until, go, frame, expect }) => {
      await until(() => router.current.hash && scrollY > 3000);
      await frame();
      expect(document.querySelector(':target').id).to.equal('end');
      await go(-1);
      await until(() => scrollY === 1800);
      await go(1);
      await until(() => scrollY > 3000);
    });
  });

  itInPage('prefers an entry’s own position to that of a view that was kept alive', async (kit) => {
    const { start, view, navigate, go, expect } = kit;
    await start([
      { path: '', view: view('list', '<p style="height:4000px">'), keepAlive: true },
      { path: 'other', view: view('other') },
    ]);
    scrollTo(0, 500);
    for (const path of ['/other', '/']) await navigate(path);
    expect(scrollY).to.equal(500);
    scrollTo(0, 2000);
    await navigate('/other');
    await go(-3);
    expect(scrollY).to.equal(500);
  });

  itInPage('moves focus to a parent whose child has left', async (kit) => {
    const { start, view, navigate, activeElement, expect } = kit;
    const children = [{ path: 'child', view: view('child') }];
    await start([
      { path: '', view: view('parent', '<h1>Parent</h1><sash-outlet></sash-outlet>'), children },
    ]);
    for (const path of ['/child', '/']) await navigate(path);
    expect(activeElement().outerHTML).to.match(/^<h1.*Parent/);
  });

  itInPage('scrolls a box around the outlet, and waits for content that is late', async (kit) => {
    const { start, view, navigate, go, until, frame, expect } = kit;
    const box = document.querySelector('main');
    box.style.cssText = 'height:200px;overflow:auto';
    class Late extends view('late') {
      async connectedCallback() {
        super.connectedCallback();
        await frame();
        await frame();
        this.style.height = '3000px';
      }
    }
    await start([{ path: ':id?', view: Late, reuse: false }]);
    await until(() => box.scrollHeight > 2000);
    box.scrollTop = 900;
    await navigate('/1');
    expect(box.scrollTop).to.equal(0);
    await go(-1);
    await until(() => box.scrollTop === 900);
  });

  it('moves focus to the new view and announces it, but not at first or while typing', async () => {
    await site.open('/', ({ start, view }) => {
      document.querySelector('nav').innerHTML = '<input id="search"><a href="/a">Go</a>';
      return start([
        { path: '', view: view('home') },
        {
          path: 'a',
          title: 'Page A',
          view: view('a', '<h1 id="a">A</h1><button id="next">', 'open'),
        },
        { path: 'form', view: view('form', '<h1>Form</h1><input id="auto" autofocus>') },
        { path: 'bare', view: view('bare', 'Text <button id="first">') },
      ]);
    });
    const focused = () =>
      site.run(async ({ idle, frame, activeElement }) => {
        await idle();
        await frame();
        return activeElement().id || activeElement().localName;
      });
    deepStrictEqual(await focused(), 'body');
    await site.click('Go');
    deepStrictEqual(await focused(), 'a');
    await site.run(({ all, expect }) => {
      expect(all('[aria-live]').map((each) => each.textContent)).to.eql(['Page A']);
    });
    await site.page.press('Tab');
    await site.run(({ navigate }) => navigate('?q'));
    deepStrictEqual(await focused(), 'next');
    await site.run(({ navigate }) => navigate('/form'));
    deepStrictEqual(await focused(), 'auto');
    await site.run(({ navigate }) => navigate('/bare'));
    await site.page.press('Tab');
    deepStrictEqual(await focused(), 'first');
    await site.run(({ navigate, all }) => all('#search')[0].focus() ?? navigate('/a'));
    deepStrictEqual(await focused(), 'search');
  });
});

describeSite(
  'view transitions',
  (_, itInPage) => {
    itInPage('changes pages in a view transition, if asked to', async (kit) => {
      const { start, view, navigate, shown, log, errors, expectAt, expect } = kit;
      const native = document.startViewTransition;
      document.startViewTransition = (update) => {
        log.push(...shown());
        return native.call(document, update);
      };
      const routes = ['', 'a', 'b', 'c'].map((path) => ({ path, view: view(path || 'home') }));
      (await start(routes)).navigate('/a');
      await kit.idle();
      kit.router.stop();
      await start(routes, { viewTransitions: true });
      await navigate('?q');
      expect(log).to.eql([]);
      expect(await navigate('/b')).to.equal(true);
      expectAt('/b', 'b');
      const overtaken = navigate('/a');
      while (log.length < 2) await null;
      expect([await navigate('/c'), await overtaken, errors]).to.eql([true, false, []]);
      expectAt('/c', 'c');
      expect(log).to.eql(['a', 'b', 'b']);
    });
  },
  { needsCompositing: true },
);

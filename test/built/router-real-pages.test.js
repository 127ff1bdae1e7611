/** The router beside what browsers do by themselves: links, fragments, focus and limits on history. */
import { deepStrictEqual } from 'node:assert';
import { it } from 'node:test';
import { describeSite } from '../support/router-site.js';

/** `@` stands for the link's address, and `Here` is what is clicked. */
const LINKS = [
  '<a href="@"><button>Here</button></a>',
  '<form><a href="@"><button type="button">Here</button></a></form>',
  '<form onsubmit="return false"><a href="@"><button>Here</button></a></form>',
  '<form><a href="@"><button type="reset">Here</button></a></form>',
  '<a href="@"><label><b>Here</b><input type="checkbox"></label></a>',
  '<a href="@"><label><b>Here</b><input type="radio"></label></a>',
  '<a href="@"><label>Here</label></a>',
  '<label><input type="checkbox"><a href="@">Here</a></label>',
  '<a href="@"><details><summary>Here</summary>More</details></a>',
  '<details><summary><a href="@">Here</a></summary></details>',
  '<a href="@"><span contenteditable>Here</span></a>',
  '<p contenteditable><a href="@"><b>Here</b></a></p>',
  '<p contenteditable><a href="@" contenteditable="false">Here</a></p>',
  '<a href="@" target="_SELF">Here</a>',
  '<a href="@" target="">Here</a>',
  '<svg><a xlink:href="@"><text y="20">Here</text></a></svg>',
  '<svg><a href="@" target="_self"><text y="20">Here</text></a></svg>',
  '<button href="@">Here</button>',
];

describeSite('the router on a real page', (site, itInPage) => {
  const focused = () => site.run(({ activeElement }) => activeElement().textContent);

  for (const markup of LINKS) {
    it(`follows ${markup} exactly if the browser follows a fragment`, async () => {
      await site.open('/', ({ start, view }) => start([{ path: '*', view: view('any', '') }]));
      const followed = [];
      for (const href of ['#native', '/routed']) {
        await site.run(
          (_, html) => {
            const box = `<div style="margin:${location.hash ? 20 : 60}px">${html}</div>`;
            document.querySelector('nav').innerHTML = box;
            window.wasClicked = false;
            addEventListener('click', () => setTimeout(() => (window.wasClicked = true)), true);
          },
          markup.replace('@', href),
        );
        await site.click('Here');
        const isAt = await site.run(async ({ until, frame, idle, url }, href) => {
          await until(() => window.wasClicked);
          await frame();
          await idle();
          return url().endsWith(href);
        }, href);
        followed.push(isAt);
      }
      deepStrictEqual(followed[1], followed[0]);
    });
  }

  for (const kind of ['new', 'kept', 'late']) {
    for (const text of ['Row 30', 'Again', 'Open 30']) {
      it(`gives focus back to "${text}" in a ${kind} view after Back`, async () => {
        await site.open(`/?${kind}`, ({ start, view, navigate, frame }) => {
          const row = (_, id) => `<p><a href="/${id}">Row ${id}</a> <button>Open ${id}</button>`;
          const rows = `${Array.from({ length: 50 }, row).join('')}<p><a href="/30">Again</a>`;
          class List extends view('list', '<h1>List</h1><input autofocus>', 'open') {
            async connectedCallback() {
              if (this.root) return;
              super.connectedCallback();
              this.root.addEventListener('click', ({ target }) => {
                if (target.matches('button')) void navigate('/30');
              });
              if (location.search === '?late') await frame();
              this.root.append(document.createRange().createContextualFragment(rows));
            }
          }
          return start([
            { path: '', view: List, keepAlive: location.search === '?kept' },
            { path: ':id', view: view('item') },
          ]);
        });
        await site.click(text);
        await site.run(async ({ until, shown, idle, go, activeElement }, text) => {
          await until(() => shown()[0] === 'item');
          await idle();
          await go(-1);
          await until(() => activeElement().textContent === text);
        }, text);
        await site.page.hold('Shift');
        await site.page.press('Tab');
        await site.page.release('Shift');
        const before = { 'Row 30': 'Open 29', Again: 'Open 49', 'Open 30': 'Row 30' };
        deepStrictEqual(await focused(), before[text]);
      });
    }
  }

  itInPage('starts a kept view at its top if a link gives it another query', async (kit) => {
    const { start, view, navigate, go, find, expect } = kit;
    const markup = `<div style="height:99px;overflow:auto"><p style="height:900px"></div>
      <p style="height:4000px">`;
    await start([
      { path: '', view: view('list', markup), keepAlive: true },
      { path: 'other', view: view('other') },
    ]);
    const box = find('list').firstChild;
    const visit = async (...paths) => {
      for (const path of paths) await navigate(path);
      return [scrollY, box.scrollTop];
    };
    await visit('/?page=1');
    scrollTo(0, 500);
    box.scrollTop = 50;
    expect(await visit('/other', '/?page=1')).to.eql([500, 50]);
    expect(await visit('/other', '/?page=2')).to.eql([0, 0]);
    await go(-2);
    expect(scrollY).to.equal(500);
  });

  const manual = ({ start, view }) => {
    const gap = '<p style="height:2000px"><a href="/">Before</a></p>';
    const markup = `<h1>Manual</h1>${gap}<a name="named"></a><a href="/">After named</a>
      ${gap}<details><summary>Outer</summary><details><summary>Inner</summary>
      <p id="folded">Folded <a href="/">After folded</a></p></details></details>
      ${gap}<div hidden="until-found">
      <p id="hidden">Hidden <a href="/">After hidden</a></p></div>
      ${gap}<details><summary><b id="title">Title</b></summary></details>${gap}`;
    class Manual extends view('manual', markup, 'open') {
      connectedCallback() {
        super.connectedCallback();
        this.root.addEventListener('beforematch', () => (window.matched = true));
      }
    }
    return start([
      { path: '', view: view('home') },
      {
        path: 'manual',
        view: Manual,
        load: () => new Promise(requestAnimationFrame),
      },
    ]);
  };

  for (const name of ['named', 'folded', 'hidden']) {
    for (const way of ['a navigation', 'a page load']) {
      it(`shows #${name} on ${way}, and Tab goes on from there`, async () => {
        const path = `/manual#${name}`;
        await site.open(way === 'a page load' ? path : '/', manual);
        if (way === 'a navigation') await site.run(({ navigate }, path) => navigate(path), path);
        await site.run(({ all, expect }, name) => {
          const [target] = all(`#${name},[name=${name}]`);
          expect(target.getBoundingClientRect().top).to.be.closeTo(0, 20);
          expect(!!window.matched).to.equal(name === 'hidden');
        }, name);
        await site.page.press('Tab');
        deepStrictEqual(await focused(), `After ${name}`);
      });
    }
  }

  it('opens no details for its own summary, and takes no focus for the same fragment', async () => {
    await site.open('/manual#title', manual);
    await site.run(async ({ all, navigate, activeElement, expect }) => {
      expect(all('details[open]')).to.eql([]);
      all('a')[0].focus();
      await navigate('?zoom=2#title', { replace: true });
      expect(activeElement()).to.equal(all('a')[0]);
    });
  });

  for (const refusal of ['drops', 'throws']) {
    /** Stands in for the browser's limit, which the test drivers lift or cannot reset. */
    const limited = ({ start, view }) => {
      window.room = 100;
      for (const name of ['pushState', 'replaceState']) {
        history[name] = (...args) => {
          if (window.room-- > 0) History.prototype[name].apply(history, args);
          else if (window.throws) throw new DOMException('Too many', 'SecurityError');
        };
      }
      return start([{ path: ':id?', view: view('any') }]);
    };

    it(`keeps within the limit of a browser that ${refusal} history calls`, async () => {
      await site.open('/a', limited);
      await site.run(async ({ navigate, until, url, go, router, errors, expect }, refusal) => {
        window.throws = refusal === 'throws';
        for (let step = 0; step <= 300; step++) await navigate(`?at=${step}`, { replace: true });
        expect(router.current.query.get('at')).to.equal('300');
        await until(() => url() === '/a?at=300');
        for (let step = 0; step <= 300; step++) await navigate(`?to=${step}`, { replace: true });
        expect([await navigate('/b'), url()]).to.eql([true, '/b']);
        await go(-1);
        expect([url(), errors]).to.eql(['/a?to=300', []]);
      }, refusal);
    });

    it(`lets the URL catch up when a browser ${refusal} them all the same`, async () => {
      await site.open('/a', limited);
      await site.run(async ({ navigate, until, url, go, expectAt, errors, expect }, refusal) => {
        Object.assign(window, { room: 0, throws: refusal === 'throws' });
        for (const path of ['/b', '/c']) expect(await navigate(path)).to.equal(true);
        await navigate('?d', { replace: true });
        window.room = 100;
        await until(() => url() === '/c?d');
        await go(-1);
        expectAt('/a', 'any');
        await go(1);
        expectAt('/c?d', 'any');
        expect(errors).to.eql([]);
      }, refusal);
    });
  }

  it('works at a URL with a user and a password', async () => {
    const app = ({ start, view }) =>
      start([{ path: ':id?', view: view('any', '<a href="/b">Next</a>') }]);
    await site.open('/a', app, 'ada:secret@');
    await site.run(({ router, expect }) => {
      window.isSamePage = true;
      expect(router.current.path).to.equal('/a');
    });
    await site.click('Next');
    await site.run(async ({ until, router, go, expect }) => {
      await until(() => location.pathname === '/b');
      await go(-1);
      expect([window.isSamePage, router.current.path]).to.eql([true, '/a']);
    });
  });

  itInPage('leaves a query value that is undefined out of a link', async ({ start, expect }) => {
    const router = await start([{ path: '', view: 'p' }]);
    const query = { a: undefined, b: 0, c: '', d: null };
    for (const given of [query, Object.entries(query), 'b=0&c', new URLSearchParams('b=0&c')]) {
      expect(router.href('/list', {}, { query: given })).to.equal('/list?b=0&c=');
    }
    expect(router.href('/list', {}, { query: { a: undefined } })).to.equal('/list');
  });
});

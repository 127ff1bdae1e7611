import { it } from 'node:test';
import { describeSite } from '../support/router-site.js';

/** Starts at entry 101 of a session that version 0.1.0 has stored. */
function storedSession({ start, view, asModal }) {
  const boxes = (top) => `[[null,null],[0,${top}],[0,0],[0,0],[0,0],[0,0]]`;
  window.entries = {
    97: '["/list?page=1"]',
    98: `["/list?page=2",${boxes(300)}]`,
    99: '["/list/new",null,["//list/new"]]',
    100: `["/list/new#top",${boxes(0)},["//list/new"]]`,
    101: `["/list",${boxes(700)},[]]`,
  };
  window.textOf = (entries) =>
    `{${Object.entries(entries).map(([number, visit]) => `"${number}":${visit}`)}}`;
  window.written = () => {
    dispatchEvent(new Event('pagehide'));
    return sessionStorage.getItem('sash-router-1');
  };
  sessionStorage.setItem('sash-router-1', window.textOf(window.entries));
  history.replaceState({ sash: 101 }, '');
  return start([
    {
      path: 'list',
      view: view('list', '<p style="height:3000px"></p><sash-outlet></sash-outlet>'),
      children: [{ path: 'new', view: view('new'), host: asModal(), title: 'New' }],
    },
  ]);
}

describeSite("the router's stored session", (site) => {
  it('is read, and written back as it was', async () => {
    await site.open('/list', storedSession);
    await site.run(async ({ until, expect }) => {
      await until(() => scrollY === 700);
      expect(window.written()).to.equal(window.textOf(window.entries));
    });
  });

  it('keeps the 200 visits that are nearest to the present one', async () => {
    await site.open('/', ({ start, view }) => {
      const many = Array.from({ length: 5000 }, (_, index) => [index + 1, [`/${index + 1}`]]);
      sessionStorage.setItem('sash-router-1', JSON.stringify(Object.fromEntries(many)));
      history.replaceState({ sash: 4950 }, '');
      return start([{ path: ':id?', view: view('any') }]);
    });
    await site.run(({ expect }) => {
      dispatchEvent(new Event('pagehide'));
      const kept = Object.keys(JSON.parse(sessionStorage.getItem('sash-router-1')));
      expect([kept.length, kept[0], kept.at(-1)]).to.eql([200, '4801', '5000']);
    });
  });

  it('throws nothing when storage is full', async () => {
    await site.open('/list', storedSession);
    await site.run(async ({ navigate, expect }) => {
      for (let size = 2 ** 22, key = 0; size >= 1; key++) {
        try {
          sessionStorage.setItem(key, 'x'.repeat(size));
        } catch {
          size /= 2;
        }
      }
      await navigate('/list?a-query-that-needs-more-room-than-there-is');
      const written = window.written();
      sessionStorage.clear();
      expect(written).to.equal(window.textOf(window.entries));
    });
  });

  it('gets a new entry in the same format', async () => {
    await site.open('/list', storedSession);
    await site.run(async ({ navigate, until, expect }) => {
      await until(() => scrollY === 700);
      await navigate('/list/new');
      const added = '["/list/new",[[null,null],[0,700],[0,0],[0,0],[0,0],[0,0]],["//list/new"]]';
      expect(window.written()).to.equal(window.textOf({ ...window.entries, 102: added }));
      expect(history.state).to.eql({ sash: 102 });
    });
  });
});

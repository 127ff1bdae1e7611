/** Dialogs with a URL, and dialogs that a view has opened. */
import { it } from 'node:test';
import { describeSite } from '../support/router-site.js';

function app(kit) {
  const { start, view, layout, asModal, asDrawer, inject, DialogRef, dialogs, until } = kit;
  const links = '<a href="/users/7/edit">Edit</a> <a href="/users/7/notes/a">Notes</a>';
  class Edit extends view('edit', '<input autofocus><button>Save</button> <a href="/">Home</a>') {
    dialog = inject(DialogRef);
    onclick = this.addEventListener('click', ({ target }) => {
      if (target.localName === 'button') this.dialog.ok('saved');
    });
    canLeave = () => !kit.isDirty || dialogs.confirm('Sure?', { okLabel: 'Yes' });
  }
  kit.reach = async (path, ...views) => {
    await until(() => kit.url() === path && !kit.router.pending && `${kit.shown()}` === `${views}`);
    kit.expectAt(path, ...views);
  };
  return start([
    { path: '', view: view('home') },
    {
      path: 'users/:id',
      view: layout('user'),
      title: 'User',
      children: [
        { path: '', view: view('profile', links) },
        { path: 'edit', view: Edit, host: asModal(), title: 'Edit user', load: () => 'model' },
        {
          path: 'notes',
          view: view('notes', '<a href="b">Next</a><sash-outlet></sash-outlet>'),
          host: asDrawer(),
          title: 'Notes',
          children: [{ path: ':note', view: view('note') }],
        },
      ],
    },
  ]);
}

describeSite('routed dialogs', (site) => {
  const openEditor = async () => {
    await site.open('/', app);
    await site.run(({ navigate }) => navigate('/users/7?tab=a'));
    await site.click('Edit');
    await site.run(({ reach }) => reach('/users/7/edit', 'user', 'profile', 'edit'));
  };

  it('gives focus to the page when it had no opener', async () => {
    await site.open('/users/7/edit', app);
    await site.run(({ until, activeElement }) =>
      until(() => activeElement().localName === 'input'),
    );
    await site.page.press('Escape');
    await site.run(async ({ reach, until, activeElement, find }) => {
      await reach('/users/7', 'user', 'profile');
      await until(() => activeElement() === find('profile').parentNode);
    });
  });

  it('is not what a parent remembers', async () => {
    await site.open('/');
    await site.run(async ({ start, view, layout, asModal, navigate, expectAt }) => {
      const edit = { path: 'edit', view: view('edit'), host: asModal() };
      const children = [{ path: 'posts', view: view('posts'), children: [edit] }, edit];
      await start([
        { path: '', view: view('home') },
        { path: 'users/:id', view: layout('user'), remember: true, children },
      ]);
      for (const path of ['/users/7/posts/edit', '/', '/users/8/edit', '/', '/users/7'])
        await navigate(path);
      expectAt('/users/7/posts', 'user', 'posts');
      await navigate('/users/8');
      expectAt('/users/8', 'user');
    });
  });

  it('opens over its parent, closes on Back and opens on Forward', async () => {
    await openEditor();
    await site.run(async ({ go, reach, find, all, activeElement, until, expect }) => {
      const profile = find('profile');
      const { model, label } = find('edit').dialog;
      expect([model, label, document.title]).to.eql(['model', 'Edit user', 'Edit user']);
      await until(() => activeElement().localName === 'input');
      expect(all('dialog:modal')).to.have.length(1);
      await go(-1);
      await reach('/users/7?tab=a', 'user', 'profile');
      expect([find('profile') === profile, document.title]).to.eql([true, 'User']);
      expect(activeElement().textContent).to.equal('Edit');
      await go(1);
      await reach('/users/7/edit', 'user', 'profile', 'edit');
    });
  });

  const ways = {
    Escape: () => site.page.press('Escape'),
    'its own button': () => site.click('Save'),
    'cancelAll()': () => site.run(({ dialogs }) => void dialogs.cancelAll()),
    'Escape after a reload': async () => {
      await site.page.reload();
      await site.run(({ reach }) => reach('/users/7/edit', 'user', 'profile', 'edit'));
      await site.page.press('Escape');
    },
  };
  for (const [way, close] of Object.entries(ways)) {
    it(`leaves no dead entry when it is closed by ${way}`, async () => {
      await openEditor();
      await close();
      await site.run(async ({ reach, go }) => {
        await reach('/users/7?tab=a', 'user', 'profile');
        await go(-1);
        await reach('/', 'home');
      });
    });
  }

  it('works as a deep link, whose entry becomes the parent’s', async () => {
    await site.open('/users/7/edit', app);
    const length = await site.run(({ expectAt }) => {
      expectAt('/users/7/edit', 'user', 'profile', 'edit');
      return history.length;
    });
    await site.page.press('Escape');
    await site.run(async ({ reach, expect }, length) => {
      await reach('/users/7', 'user', 'profile');
      expect(history.length).to.equal(length);
    }, length);
  });

  it('goes to the parent when it was opened from another page', async () => {
    await site.open('/', app);
    await site.run(({ navigate }) => navigate('/users/7/edit'));
    await site.page.press('Escape');
    await site.run(async ({ reach, go }) => {
      await reach('/users/7', 'user', 'profile');
      await go(-1);
      await reach('/', 'home');
    });
  });

  it('has children of its own, and closes past all their entries', async () => {
    await openEditor();
    await site.run(({ go }) => go(-1));
    await site.click('Notes');
    await site.click('Next');
    await site.run(({ reach }) => reach('/users/7/notes/b', 'user', 'profile', 'notes', 'note'));
    await site.page.press('Escape');
    await site.run(async ({ reach, go }) => {
      await reach('/users/7?tab=a', 'user', 'profile');
      await go(-1);
      await reach('/', 'home');
    });
  });

  it('asks canLeave once on Escape, Back or a link, and keeps what was typed', async () => {
    await openEditor();
    await site.run((kit) => kit.until(() => (kit.isDirty = kit.activeElement().type === 'text')));
    await site.page.type('typed');
    for (const leave of [
      ways.Escape,
      () => site.run(() => history.back()),
      () => site.click('Home'),
    ]) {
      await leave();
      await site.click('Cancel');
      await site.run(async ({ reach, all, until, dialogs, expect }) => {
        await reach('/users/7/edit', 'user', 'profile', 'edit');
        await until(() => dialogs.active.length === 1 && all('dialog:modal').length === 1);
        expect(all('input')[0].value).to.equal('typed');
      });
    }
    await site.page.press('Escape');
    await site.click('Yes');
    await site.run(({ reach }) => reach('/users/7?tab=a', 'user', 'profile'));
  });

  it('keeps a default child that a redirect names, however the path is written', async () => {
    await site.open('/u/a@b/list?f=1');
    await site.run(async ({ start, view, layout, asModal, navigate, dialogs, expectAt }) => {
      const children = [
        { path: '', redirect: '/u/:id/list' },
        { path: 'list', view: view('list') },
        { path: 'new', view: view('new'), host: asModal() },
      ];
      await start([{ path: 'u/:id', view: layout('user'), children }]);
      await navigate('new');
      expectAt('/u/a@b/new', 'user', 'list', 'new');
      const [dialog] = dialogs.active;
      await dialog.cancel();
      await dialog.closed;
      expectAt('/u/a@b/list?f=1', 'user', 'list');
    });
  });

  it('gives its result to whoever waits for it', async () => {
    await openEditor();
    await site.run((kit) => void (kit.closed = kit.find('edit').dialog.closed));
    await site.click('Save');
    await site.run(async ({ closed, expect }) => void expect((await closed).value).to.eql('saved'));
  });
});

describeSite('what a view has opened', (site, itInPage) => {
  it('closes when the view leaves, unlike what its parent or the page opened', async () => {
    await site.open('/a', async (kit) => {
      const { start, view, dialogs, asWindow, html } = kit;
      document.querySelector('nav').innerHTML = '<button>Page</button>';
      addEventListener('click', ({ target }) => {
        const label = target.textContent;
        const host = asWindow({ x: 400, y: 300 });
        dialogs.open(html`…`, { label, host, keepOpen: label === 'Kept' || undefined });
      });
      await start([
        { path: 'out', view: view('out') },
        {
          path: '',
          view: view('parent', '<button>Parent</button><sash-outlet></sash-outlet>'),
          children: [
            { path: 'a', view: view('a', '<button>Child</button><button>Kept</button>') },
            { path: 'b', view: view('b') },
          ],
        },
      ]);
    });
    for (const text of ['Page', 'Parent', 'Child', 'Kept']) await site.click(text);
    await site.run(async ({ navigate, dialogs, until, expect }) => {
      const labels = () => dialogs.active.map(({ label }) => label).join();
      await until(() => labels() === 'Page,Parent,Child,Kept');
      const child = dialogs.active[2];
      await navigate('?q');
      expect(labels()).to.equal('Page,Parent,Child,Kept');
      await navigate('/b');
      expect((await child.closed).reason).to.equal('navigation');
      await until(() => labels() === 'Page,Parent,Kept');
      await navigate('/out');
      await until(() => labels() === 'Page,Kept');
    });
  });

  itInPage('closes a dialog that it opened by itself, but no toast', async (kit) => {
    const { start, view, navigate, go, dialogs, toast, until, all, log, expect } = kit;
    class Asking extends view('asking') {
      connectedCallback() {
        super.connectedCallback();
        dialogs.confirm('Sure?').then((answer) => log.push(answer));
        toast('Saved');
      }
    }
    await start([
      { path: '', view: view('home') },
      { path: 'ask', view: Asking },
    ]);
    await navigate('/ask');
    await until(() => all('dialog:modal')[0]);
    await go(-1);
    await until(() => log.length);
    expect([log, all('dialog:modal'), all('sash-toast').length]).to.eql([[false], [], 1]);
  });

  it('closes a dialog in the page’s markup that it opened, but not one of the page’s', async () => {
    await site.open('/', async ({ start, view, navigate }) => {
      const button = (text) =>
        `<sash-button commandfor="d" command="show-modal">${text}</sash-button>`;
      document.querySelector('nav').innerHTML =
        `${button('Page')}<sash-dialog id="d" label="D"></sash-dialog>`;
      await start([
        { path: '', view: view('home') },
        { path: 'a', view: view('a', button('View')) },
      ]);
      await navigate('/a');
    });
    await site.click('View');
    await site.run(async ({ until, go, all, navigate }) => {
      await until(() => all('dialog:modal')[0]);
      await go(-1);
      await until(() => !all('dialog:modal')[0]);
      await navigate('/a');
    });
    await site.click('Page');
    await site.run(async ({ until, go, all, expect }) => {
      await until(() => all('dialog:modal')[0]);
      await go(-1);
      expect(all('#d')[0].open).to.equal(true);
    });
  });

  itInPage('closes the overlays in its markup, also if it is kept alive', async (kit) => {
    const { start, view, navigate, until, all, frame, expect } = kit;
    const markup = `<button id="b">B</button><sash-popover for="b">P</sash-popover>
      <sash-dialog label="D">D</sash-dialog>`;
    await start([
      { path: '', view: view('home', markup), keepAlive: true },
      { path: 'other', view: view('other') },
    ]);
    const overlays = all('sash-popover, sash-dialog');
    for (const each of overlays) each.open = true;
    await until(() => all('dialog:modal')[0]);
    await navigate('/other');
    await until(() => overlays.every(({ open }) => !open));
    await navigate('/');
    await frame();
    expect(all(':modal, :popover-open')).to.eql([]);
    expect(getComputedStyle(document.documentElement).overflow).to.equal('visible');
  });
});

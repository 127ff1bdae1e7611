/** What the user does while a navigation is slow, and answers that come late or never. */
import { it } from 'node:test';
import { describeSite } from '../support/router-site.js';

/**
 * An editor in a layout that stays. Its `canLeave` logs the text that it is asked about, and answers
 * as `kit.answer` does. Each route beside it waits for `kit.slow` in another step.
 */
function app(kit) {
  const { view, gate, log, all, until, expect, expectAt } = kit;
  const markup = `<input id="text"><input id="box" type="checkbox">
    <p id="rich" contenteditable>rich</p>
    <sash-input label="Name"></sash-input><sash-checkbox>Agree</sash-checkbox>
    <sash-select label="Size"><sash-option>S</sash-option><sash-option>M</sash-option></sash-select>
    <sash-combobox label="City"><sash-option>Berlin</sash-option></sash-combobox>
    <sash-number-input label="Count"></sash-number-input><sash-form></sash-form>
    <dialog id="inline"><input id="reason"><form method="dialog"><button>Done</button></form></dialog>
    <p><a href="/load">First</a> <a href="/import">Second</a></p><button id="act">Act</button>`;
  class Editor extends view('editor', markup, 'open') {
    canLeave(to) {
      log.push(this.root.querySelector('#text').value);
      return kit.answer?.(to);
    }
  }
  const next = view('next');
  const slowly = (value) => () => {
    kit.isWaiting = true;
    return kit.slow.then(() => value);
  };
  kit.slow = gate();
  kit.one = (selector) => all(selector)[0];
  kit.leave = async (path = '/load') => {
    kit.isWaiting = false;
    void kit.navigate(path);
    await until(() => kit.isWaiting);
  };
  kit.finish = async (asked, path, ...views) => {
    kit.slow.open();
    await kit.idle();
    expect([log, kit.errors]).to.eql([asked, []]);
    await until(() => kit.shown().length === views.length + 1);
    expectAt(path, 'shell', ...views);
  };
  const children = [
    { path: '', view: Editor },
    { path: 'kept', view: Editor, keepAlive: true },
    {
      path: 'dialog',
      view: view('page', '<sash-outlet></sash-outlet>'),
      children: [{ path: 'edit', view: Editor, host: kit.asModal() }],
    },
    {
      path: 'outer',
      view: view('outer', '<input id="own"><sash-outlet></sash-outlet>'),
      canLeave: () => log.push('outer') && kit.outerAnswer,
      children: [{ path: '', view: Editor }],
    },
    {
      path: 'closed',
      view: kit.layout('closed', 'closed'),
      children: [{ path: '', view: Editor }],
    },
    { path: 'fast', view: next },
    { path: 'load', view: next, load: slowly() },
    { path: 'import', view: slowly(next) },
    { path: 'enter', view: next, canEnter: slowly(true) },
    { path: 'redirect', view: next, canEnter: slowly('/load') },
    { path: 'children', children: slowly([{ path: '', view: next }]) },
    { path: 'fails', view: next, errorView: next, load: () => slowly()().then(JSON.parse) },
  ];
  const shell = view('shell', '<input id="search"><sash-outlet></sash-outlet>');
  const canLeave = () => !!log.push('shell');
  return kit.start([{ path: '', view: shell, canLeave, children }], {
    viewTransitions: location.search === '?transitions',
  });
}

describeSite('edits during a navigation', (site) => {
  const open = (path = '/') => site.open(path, app);
  const leave = (path = '/load') => site.run(({ leave }, path) => leave(path), path);
  const finish = (...expected) => site.run(({ finish }, expected) => finish(...expected), expected);
  const asked = (count) =>
    site.run(({ until, log }, count) => until(() => log.length === count), count);
  const focus = (selector) =>
    site.run(async ({ until, one, activeElement }, selector) => {
      (await until(() => one(selector))).focus();
      await until(() => one(selector).matches(':focus-within') && !!activeElement());
    }, selector);
  const type = async (text, selector = '#text') => {
    await focus(selector);
    await site.page.type(text);
  };

  for (const path of ['/load', '/import', '/enter', '/redirect', '/children', '/fails']) {
    it(`asks once more about what is typed on the way to ${path}`, async () => {
      await open();
      await type('a');
      await leave(path);
      await type('bc');
      await finish(['a', 'abc'], path === '/redirect' ? '/load' : path, 'next');
    });
  }

  it('does not ask again for a redirect, a script’s change or typing outside the view', async () => {
    await open();
    await type('a');
    await leave('/redirect');
    await type('b', '#search');
    await site.run(({ one }) => {
      one('#text').value = one('sash-input').value = one('sash-select').value = 'M';
      one('sash-checkbox').checked = true;
      one('sash-form').fields = [{ name: 'note' }];
      one('sash-form').value = { note: 'x' };
    });
    await finish(['a'], '/load', 'next');
  });

  for (const [selector, ...keys] of [
    ['#box', 'Space'],
    ['#rich', 'x'],
    ['sash-input', 'x'],
    ['sash-checkbox', 'Space'],
    ['sash-select', 'ArrowDown', 'ArrowDown', 'Enter'],
    ['sash-combobox', 'x'],
    ['sash-number-input', '-'],
    ['sash-form', 'x'],
  ]) {
    it(`sees an edit in ${selector}, though the page stops its events`, async () => {
      await open();
      await site.run(({ one }) => {
        one('sash-form').fields = [{ name: 'note' }];
        for (const type of ['beforeinput', 'input', 'change'])
          document.addEventListener(type, (event) => event.stopPropagation(), true);
        return one('sash-form').updateComplete;
      });
      await leave();
      await focus(selector);
      for (const key of keys) await site.page.press(key);
      await finish(['', ''], '/load', 'next');
    });
  }

  it('sees an edit in a view that is inside a closed shadow root', async () => {
    await open('/closed');
    await leave();
    await site.run(({ find }) =>
      find('closed').root.querySelector('[data-view]').root.firstChild.focus(),
    );
    await site.page.type('a');
    await finish(['', 'a'], '/load', 'next');
  });

  it('takes keys in a read-only field for no edit', async () => {
    await open();
    await site.run(({ one }) => void (one('#text').readOnly = true));
    await leave();
    await type('a');
    await finish([''], '/load', 'next');
  });

  it('asks a guard that saves until it has been given all of the text', async () => {
    await open();
    await site.run((kit) => {
      kit.answer = () => (kit.save = kit.gate());
      void kit.navigate('/fast');
    });
    for (const [index, key] of ['a', 'b'].entries()) {
      await asked(index + 1);
      await type(key);
      await site.run(({ save }) => save.open(true));
    }
    await asked(3);
    await site.run(({ save }) => save.open(true));
    await finish(['', 'a', 'ab'], '/fast', 'next');
  });

  it('does not ask a guard about an `input` that it has fired itself', async () => {
    await open();
    await site.run((kit) => {
      kit.answer = async () => {
        await kit.frame();
        kit.one('#text').dispatchEvent(new Event('input', { composed: true }));
      };
    });
    await leave();
    await finish([''], '/load', 'next');
  });

  it('sees a choice in a select while the guard saves', async () => {
    await open();
    await site.run((kit) => {
      kit.answer = () => kit.slow;
      void kit.navigate('/fast');
    });
    await focus('sash-select');
    for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await site.page.press(key);
    await finish(['', ''], '/fast', 'next');
  });

  it('asks a view and its leaving parent about typing during the parent’s slow guard', async () => {
    await open('/outer');
    await site.run((kit) => {
      kit.outerAnswer = kit.slow;
      void kit.navigate('/fast');
    });
    await asked(2);
    await type('a');
    await finish(['', 'outer', 'a', 'outer'], '/fast', 'next');
  });

  it('does not ask a child about an edit in its parent', async () => {
    await open('/outer');
    await leave();
    await type('a', '#own');
    await finish(['', 'outer', 'outer'], '/load', 'next');
  });

  for (const path of ['/kept', '/dialog/edit']) {
    it(`keeps the text at ${path} if the second answer refuses`, async () => {
      await open(path);
      await leave();
      await type('a');
      await site.run((kit) => void (kit.answer = () => false));
      await finish(['', 'a'], path, ...(path === '/kept' ? [] : ['page']), 'editor');
    });
  }

  it('follows a second answer that redirects', async () => {
    await open();
    await leave();
    await type('a');
    await site.run((kit) => void (kit.answer = () => '/fast'));
    await finish(['', 'a'], '/fast', 'next');
  });

  it('puts the URL and the position back if the second answer refuses Back', async () => {
    await open('/fast');
    await site.run(async (kit) => {
      kit.slow.open();
      for (const path of ['/load', '/']) await kit.navigate(path);
      kit.slow = kit.gate();
      await kit.traverse(-1);
    });
    await asked(1);
    await type('a');
    await site.run((kit) => void (kit.answer = () => false));
    await finish(['', 'a'], '/', 'editor');
    await site.run(async (kit) => {
      kit.answer = undefined;
      await kit.go(-2);
      kit.expectAt('/fast', 'shell', 'next');
    });
  });

  it('asks about what is typed while a view transition is starting', async () => {
    await open('/?transitions');
    await site.run((kit) => {
      document.startViewTransition = (update) => {
        kit.isWaiting = true;
        return { updateCallbackDone: kit.slow.then(update) };
      };
    });
    await leave('/fast');
    await type('a');
    await finish(['', 'a'], '/fast', 'next');
  });

  it('takes typing in the guard’s prompt for no edit, the second time too', async () => {
    await open();
    await site.run((kit) => {
      kit.answer = async () => !!(await kit.dialogs.prompt('Why?'));
      void kit.navigate('/load');
    });
    const answer = async () => {
      await site.run(({ until, dialogs, activeElement }) =>
        until(() => dialogs.active.length > 0 && activeElement().matches('input:not([id=text])')),
      );
      await site.page.type('because');
      await site.page.press('Enter');
      await site.run(({ until, all }) => until(() => all('dialog[open]').length === 0));
    };
    await answer();
    await type('a');
    await site.run(({ slow }) => slow.open());
    await answer();
    await finish(['', 'a'], '/load', 'next');
  });

  for (const selector of ['#text', 'sash-combobox', 'sash-number-input']) {
    it(`asks once about ${selector} with a dialog of the view’s own markup`, async () => {
      await open();
      await type('1', selector);
      await site.run((kit) => {
        kit.answer = () => {
          kit.one('#inline').showModal();
          return new Promise((resolve) => (kit.one('#inline').onclose = () => resolve(true)));
        };
        void kit.navigate('/fast');
      });
      await type('because', '#reason');
      await site.click('Done');
      await finish([selector === '#text' ? '1' : ''], '/fast', 'next');
    });
  }

  for (const kind of ['markup', 'service']) {
    it(`sees an edit in a dialog (${kind}) that the user opens while the guard saves`, async () => {
      await open();
      await site.run((kit, kind) => {
        const content = kit.html`<input id="note">`;
        kit.one('#act').onclick = () =>
          kind === 'markup' ? kit.one('#inline').showModal() : kit.dialogs.open(content);
        kit.answer = () => kit.slow;
        void kit.navigate('/fast');
      }, kind);
      await site.click('Act');
      await type('a', kind === 'markup' ? '#reason' : '#note');
      await finish(['', ''], '/fast', 'next');
    });
  }

  it('withdraws the second question when another navigation takes over', async () => {
    await open();
    await leave();
    await type('a');
    await site.run(async (kit) => {
      kit.answer = () => kit.dialogs.confirm('Leave?');
      kit.slow.open();
      const question = await kit.until(() => kit.dialogs.active[0]);
      await kit.navigate('/');
      await kit.until(() => question.signal.aborted);
    });
    await finish(['', 'a'], '/', 'editor');
  });

  it('does not ask about the same edit for a link that overtakes', async () => {
    await open();
    await type('a');
    for (const link of ['First', 'First', 'Second']) await site.click(link);
    await finish(['a'], '/import', 'next');
  });

  it('asks a guard that reads `to` anew only for another destination', async () => {
    await open();
    await site.run((kit) => void (kit.answer = (to) => to.path === '/load'));
    await type('a');
    for (const link of ['First', 'First', 'Second']) await site.click(link);
    await finish(['a', 'a'], '/', 'editor');
  });

  it('asks an overtaking link’s guard anew after an edit, or a press of a button', async () => {
    await open();
    await type('a');
    await site.click('First');
    await type('b');
    for (const text of ['Second', 'Act', 'First']) await site.click(text);
    await finish(['a', 'ab', 'ab'], '/load', 'next');
  });

  it('forgets an agreement when the user has stayed after all', async () => {
    await open();
    await type('a');
    await leave();
    await site.run(({ navigate }) => navigate('/'));
    await leave();
    await finish(['a', 'a'], '/load', 'next');
  });
});

describeSite('answers that are late or never come', (site, itInPage) => {
  itInPage('drops every answer to a navigation that was overtaken', async (kit) => {
    const { view, gate, navigate, until, frame, log, errors, expectAt, expect } = kit;
    const late = class extends view('late') {
      made = log.push('made');
    };
    const rest = { view: late, title: () => log.push('title') && 'Late' };
    let held;
    const hold = () => (held = gate());
    const holdFor = (path) => (to) => to.path !== path || hold();
    const router = await kit.start(
      [
        { path: ':id?', view: view('item'), title: 'Item', canLeave: holdFor('/leave') },
        { path: 'leave', ...rest },
        { path: 'each', ...rest },
        { path: 'enter', ...rest, canEnter: hold },
        { path: 'load', ...rest, load: hold },
        { path: 'import', ...rest, view: hold },
        { path: 'children', children: hold },
      ],
      { errorView: late, beforeEach: holdFor('/each') },
    );
    const answers = [
      true,
      false,
      '/elsewhere',
      late,
      [{ path: '', name: 'late', nav: true, ...rest }],
      new Error('late'),
    ];
    let id = 0;
    for (const path of ['/leave', '/each', '/enter', '/load', '/import', '/children']) {
      for (const answer of answers) {
        held = undefined;
        const overtaken = navigate(path);
        await until(() => !!held);
        await navigate(`/${++id}`, { replace: true });
        router.addEventListener('change', () => log.push('change'), {
          signal: (kit.watch = new AbortController()).signal,
        });
        if (answer instanceof Error) held.fail(answer);
        else held.open(answer);
        await frame();
        kit.watch.abort();
        expectAt(`/${id}`, 'item');
        expect([await overtaken, document.title, log, errors]).to.eql([false, 'Item', [], []]);
      }
    }
    expect(() => router.path('late')).to.throw('No route');
  });

  itInPage('does not show a route that was removed while it loaded', async (kit) => {
    const { start, view, gate, navigate, until, log, expectAt } = kit;
    const slow = gate();
    const router = await start([
      { path: '', view: view('home') },
      { path: '*', view: view('lost') },
    ]);
    const remove = router.addRoutes([
      { path: 'admin', view: view('admin'), load: () => log.push('load') && slow },
    ]);
    const done = navigate('/admin');
    await until(() => log.length > 0);
    remove();
    slow.open();
    await done;
    expectAt('/admin', 'lost');
  });

  itInPage(
    'puts the URL back while Back has no answer, and still takes a late one',
    async (kit) => {
      const { start, view, gate, navigate, traverse, until, idle, url, expectAt } = kit;
      await start([{ path: ':id?', view: view('item'), canLeave: () => kit.answer }]);
      for (const path of ['/1', '/2']) await navigate(path);
      const { setTimeout } = window;
      const passTime = gate();
      window.setTimeout = (action, delay, ...rest) =>
        delay === 10_000 ? void passTime.then(action) : setTimeout(action, delay, ...rest);
      kit.answer = gate();
      await traverse(-1);
      passTime.open();
      await until(() => url() === '/2');
      window.setTimeout = setTimeout;
      expectAt('/2', 'item');
      kit.answer.open(true);
      await idle();
      expectAt('/1', 'item');
      await kit.go(1);
      expectAt('/2', 'item');
    },
  );

  itInPage('lets Forward or a link call off a Back that has no answer', async (kit) => {
    const { start, view, gate, navigate, traverse, go, expectAt } = kit;
    await start([{ path: ':id?', view: view('item'), canLeave: () => kit.answer }]);
    await navigate('/1');
    kit.answer = gate();
    await traverse(-1);
    await go(1);
    expectAt('/1', 'item');
    await traverse(-1);
    kit.answer = true;
    await navigate('/2');
    expectAt('/2', 'item');
    await go(-1);
    expectAt('/1', 'item');
  });
});

/** A routed dialog whose save is slow, or never ends. */
import { it } from 'node:test';
import { describeSite } from '../support/router-site.js';

/** `kit.saveIn` names the guard that waits for `kit.saving`. */
function app(kit) {
  const { start, view, layout, gate, until, all, log, expect } = kit;
  const { setTimeout, clearTimeout } = window;
  const limits = new Map();
  let lastId = 0;
  window.setTimeout = (callback, delay, ...rest) => {
    if (delay !== 10_000) return setTimeout(callback, delay, ...rest);
    limits.set(--lastId, callback);
    return lastId;
  };
  window.clearTimeout = (id) => limits.delete(id) || clearTimeout(id);
  kit.passLimit = () => {
    for (const [id, callback] of [...limits]) if (limits.delete(id)) callback();
  };

  [kit.saving, kit.slow] = [gate(), gate()];
  const save = (guard) => (kit.saveIn === guard ? (log.push(guard), kit.saving) : undefined);
  class Edit extends view(
    'edit',
    '<input autofocus> <a href="/other">Other</a> <a href="/slow">Slow</a>',
  ) {
    canClose = ({ ok }) => !ok || save('canClose');
    canLeave = () => kit.ask?.() ?? save('canLeave');
  }
  kit.reach = async (path, ...views) => {
    await until(() => kit.url() === path && !kit.router.pending && `${kit.shown()}` === `${views}`);
    kit.expectAt(path, ...views);
  };
  kit.isBusy = () => kit.find('edit').dialog.busy;
  kit.expectEditing = async (text) => {
    await until(() => kit.url() === '/list/edit');
    expect([all('input')[0].value, kit.find('edit').dialog.signal.aborted]).to.eql([text, false]);
  };
  const dialog = { footer: true };
  return start(
    [
      { path: 'other', view: view('other') },
      { path: 'slow', view: view('slow'), load: () => kit.slow },
      {
        path: 'list',
        view: layout('list'),
        children: [
          { path: 'edit', view: Edit, host: kit.asModal(), title: 'Edit', dialog },
          { path: 'window', view: Edit, host: kit.asWindow(), title: 'Edit', dialog },
        ],
      },
    ],
    { beforeEach: () => save('beforeEach') },
  );
}

describeSite('a routed dialog that saves', (site) => {
  async function edit(saveIn, path = '/list/edit') {
    await site.open('/list', app);
    await site.run(
      async (kit, [saveIn, path]) => {
        await kit.navigate(path);
        await kit.until(() => kit.activeElement().localName === 'input');
        kit.saveIn = saveIn;
      },
      [saveIn, path],
    );
    await site.page.type('abc');
  }
  async function save() {
    await site.page.press('Enter');
    await site.run(({ until, isBusy }) => until(isBusy));
  }
  const back = () => site.run(({ traverse }) => traverse(-1).then(() => undefined));
  const passLimit = () => site.run((kit) => kit.passLimit());
  const reach = (...place) => site.run((kit, place) => kit.reach(...place), place);

  const WAYS = {
    Escape: [() => site.page.press('Escape'), '/list', 'list'],
    Cancel: [() => site.click('Cancel'), '/list', 'list'],
    Back: [back, '/list', 'list'],
    'a link': [() => site.click('Other'), '/other', 'other'],
  };
  for (const guard of ['canClose', 'canLeave']) {
    for (const [way, [giveUp, ...place]] of Object.entries(WAYS)) {
      it(`lets ${way} give up a ${guard} that never ends, whose late answer does nothing`, async () => {
        await edit(guard);
        await save();
        await site.page.type('def');
        await passLimit();
        await site.run((kit) => kit.expectEditing('abc'));
        await giveUp();
        await reach(...place);
        await site.run(async (kit) => {
          await kit.navigate('/list/edit');
          kit.saving.open();
          await kit.frame();
          await kit.reach('/list/edit', 'list', 'edit');
          kit.expect(kit.log).to.have.length(1);
        });
      });
    }
  }

  it('can be given up in a window, and when beforeEach never answers', async () => {
    await edit('beforeEach', '/list/window');
    await save();
    await passLimit();
    await site.page.press('Escape');
    await reach('/list', 'list');
  });

  it('keeps its URL while Back waits, however often that is pressed', async () => {
    await edit('canLeave');
    for (let count = 0; count < 2; count++) {
      await back();
      await site.run((kit) => kit.expectEditing('abc'));
    }
    await passLimit();
    await back();
    await reach('/list', 'list');
  });

  it('goes back when the save that Back waits for has ended', async () => {
    await edit('canLeave');
    await back();
    await site.run(async (kit) => {
      await kit.expectEditing('abc');
      kit.saving.open();
      await kit.reach('/list', 'list');
      kit.saveIn = undefined;
      await kit.go(1);
      await kit.reach('/list/edit', 'list', 'edit');
    });
  });

  it('keeps the text, and can save again, if the user says so when giving up', async () => {
    await edit('canClose');
    await save();
    await passLimit();
    await site.run((kit) => {
      kit.ask = () => kit.dialogs.confirm('Discard?', { cancelLabel: 'Keep' });
    });
    await site.page.press('Escape');
    await site.click('Keep');
    await site.run(async (kit) => {
      await kit.until(() => !kit.isBusy());
      kit.saving.open();
      await kit.frame();
      await kit.expectEditing('abc');
      kit.ask = undefined;
    });
    await site.click('OK');
    await reach('/list', 'list');
  });

  it('does not turn the user back from a link when the save ends', async () => {
    await edit('canClose');
    await save();
    await site.click('Slow');
    await site.run(async (kit) => {
      kit.saving.open();
      await kit.frame();
      kit.slow.open();
    });
    await reach('/slow', 'slow');
  });

  it('asks about what is typed in it while the next route loads', async () => {
    await edit();
    await site.run(async (kit) => {
      kit.ask = () => kit.log.push(kit.all('input')[0].value) === 1;
      void kit.navigate('/slow');
      await kit.until(() => kit.log.length);
    });
    await site.page.type('d');
    await site.run(async (kit) => {
      kit.slow.open();
      await kit.reach('/list/edit', 'list', 'edit');
      kit.expect(kit.log).to.eql(['abc', 'abcd']);
    });
  });
});

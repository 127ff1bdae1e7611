import { toast } from '../../src/index.ts';
import {
  box,
  expect,
  focused,
  isOnTop,
  isShown,
  mount,
  part,
  settle,
  shadow,
  surface,
  until,
} from '../support/page.js';
import { click, hover, nowhere, press } from '../support/user.js';

const stays = (message, options) => toast(message, { duration: 0, ...options });
const isAnnounced = (element) => !part(element, 'message').querySelector('[aria-hidden]');

describe('toast()', () => {
  it('shows text as text, or a node, and takes no focus', async () => {
    const { field } = await mount('<input id="field">');
    field.focus();
    const node = document.createElement('b');
    const [a, b] = [stays('<b>Hi</b>', { action: { label: '<i>Undo</i>' } }), stays(node)];
    expect([
      a.textContent,
      part(a, 'action-button').textContent.trim(),
      b.firstChild === node,
    ]).to.eql(['<b>Hi</b>', '<i>Undo</i>', true]);
    expect([isShown(a), isShown(b), focused()]).to.eql([true, true, 'field']);
  });

  it('gives focus to the newest on F8, and back afterwards, also in a shadow root', async () => {
    const { host } = await mount('<div id="host"></div>');
    const { field } = shadow(host, '<input id="field">');
    const undone = [];
    for (const name of ['old', 'new'])
      stays(name, { action: { label: 'Undo', onClick: () => undone.push(name) } });
    field.focus();
    await press('F8', 'Enter');
    expect([undone, focused()]).to.eql([['new'], 'field']);
    await press('F8', 'Enter');
    expect([undone, focused()]).to.eql([['new', 'old'], 'field']);
  });

  it('gives focus back to a shadow root after a press on its action', async () => {
    const { host } = await mount('<div id="host"></div>');
    const { field } = shadow(host, '<input id="field">');
    const element = stays('Deleted', { action: { label: 'Undo' } });
    field.focus();
    await click(part(element, 'action-button'));
    expect([element.open, focused()]).to.eql([false, 'field']);
  });

  it('goes away by itself and leaves nothing behind', async () => {
    const element = toast('Saved', { duration: 30 });
    await until(() => !element.isConnected);
    expect(element.open).to.equal(false);
  });

  it('puts its message into a live region that is already there', async () => {
    const [calm, urgent] = [stays('A'), stays('B', { variant: 'danger' })];
    expect([part(calm, 'message').role, part(urgent, 'message').role, isAnnounced(calm)]).to.eql([
      'status',
      'alert',
      false,
    ]);
    await until(() => isAnnounced(calm) && isAnnounced(urgent));
  });

  it('stacks, and closes the gap that one leaves', async () => {
    const [a, b, c] = [stays('A'), stays('Long '.repeat(40)), stays('C')];
    const gap = (upper, lower) => box(surface(lower)).top - box(surface(upper)).bottom;
    await settle();
    expect(gap(a, b)).to.be.closeTo(8, 1);
    expect(gap(b, c)).to.be.closeTo(8, 1);
    await click(part(b, 'close-button'));
    await settle();
    expect(gap(a, c)).to.be.closeTo(8, 1);
  });

  it('shows five at once, and the rest in turn unless they are closed first', async () => {
    const all = [...'abcdefg'].map((text) => stays(text));
    const open = () =>
      all
        .filter((each) => each.open)
        .map((each) => each.textContent)
        .join('');
    expect(open()).to.equal('abcde');
    all[5].close();
    all[0].close();
    await until(() => open() === 'bcdeg');
  });

  const PAUSES = {
    hover: [(element) => hover(surface(element)), () => hover(nowhere())],
    focus: [
      (element) => part(element, 'close-button').focus(),
      (element) => part(element, 'close-button').blur(),
    ],
  };
  for (const [name, [start, end]] of Object.entries(PAUSES)) {
    it(`pauses on ${name}`, async () => {
      const [clock, element] = [stays('Clock'), stays('Paused')];
      element.duration = 600_000;
      await start(element);
      element.duration = 20;
      clock.duration = 200;
      await until(() => !clock.open);
      expect(element.open).to.equal(true);
      await end(element);
      await until(() => !element.open);
    });
  }

  it('runs its action once, closes, and hands focus back', async () => {
    const { field } = await mount('<input id="field">');
    field.focus();
    let calls = 0;
    const element = stays('Deleted', { action: { label: 'Undo', onClick: () => calls++ } });
    await press('Tab', 'Enter');
    expect([calls, element.open, focused()]).to.eql([1, false, 'field']);
  });

  it('refuses an action with no label', () => {
    expect(() => toast('A', { action: {} })).to.throw('an action needs a label');
  });
});

describe('toasts and modals', () => {
  const page = () =>
    mount(
      '<sash-dialog id="dialog" closedby="any">Text<button id="ok" slot="footer">OK</button></sash-dialog>',
    );

  for (const order of ['before', 'after']) {
    it(`a toast from ${order} the modal opened is visible, live and clickable`, async () => {
      const { dialog } = await page();
      let calls = 0;
      if (order === 'after') dialog.show();
      const element = stays('Deleted', { action: { label: 'Undo', onClick: () => calls++ } });
      dialog.show();
      await settle();
      await until(() => isAnnounced(element));
      expect([focused(), dialog.contains(element)]).to.eql(['ok', true]);
      await click(part(element, 'action-button'));
      expect([calls, dialog.open, focused()]).to.eql([1, true, 'ok']);
    });
  }

  for (const end of ['close', 'remove']) {
    it(`a toast outlives ${end}() of the modal`, async () => {
      const { dialog } = await page();
      dialog.show();
      const element = stays('Saved');
      dialog[end]();
      await settle();
      expect([
        element.open,
        element.parentNode === document.body,
        isOnTop(surface(element)),
      ]).to.eql([true, true, true]);
    });
  }

  it('toasts follow a native modal in and out', async () => {
    const { native } = await mount('<dialog id="native"><button>A</button></dialog>');
    const earlier = stays('A');
    native.showModal();
    const usable = () => [earlier, later].map((each) => isOnTop(surface(each)));
    const later = stays('B');
    await settle();
    expect(usable()).to.eql([true, true]);
    native.close();
    await settle();
    expect(usable()).to.eql([true, true]);
  });

  const UPHEAVALS = {
    'its modal being emptied': ['sash-dialog', (modal) => modal.replaceChildren()],
    'a native modal being removed': ['dialog', (modal) => modal.remove()],
    'a native modal in a shadow root closing': ['dialog', (modal) => modal.close()],
  };
  for (const [name, [tag, act]] of Object.entries(UPHEAVALS)) {
    it(`a toast outlives ${name}`, async () => {
      const { host } = await mount('<div id="host"></div>');
      const { modal } = shadow(host, `<${tag} id="modal"><button>A</button></${tag}>`);
      modal.showModal();
      const element = stays('Saved');
      act(modal);
      await settle();
      expect([element.open, isOnTop(surface(element))]).to.eql([true, true]);
    });
  }

  it('a toast that is removed from a modal on purpose stays away', async () => {
    const { dialog } = await page();
    dialog.show();
    const element = stays('Saved');
    element.remove();
    await settle();
    expect([element.open, element.isConnected]).to.eql([false, false]);
  });

  it('a hovered toast runs on once its modal has closed and the pointer has left', async () => {
    const { dialog } = await page();
    dialog.show();
    const element = stays('Saved');
    await hover(surface(element));
    element.duration = 50;
    await press('Escape');
    await hover(nowhere());
    await until(() => !element.open);
    expect(dialog.open).to.equal(false);
  });

  it('Escape goes to the modal, unless focus is in the toast', async () => {
    const { dialog } = await page();
    dialog.show();
    const [a, b] = [stays('A'), stays('B')];
    await press('Shift+Tab', 'Escape');
    expect([a.open, b.open, dialog.open]).to.eql([true, false, true]);
    await press('Escape');
    expect([a.open, dialog.open]).to.eql([true, false]);
  });

  it('a toast in the markup goes back to its place', async () => {
    const { dialog, it, home } = await mount(
      '<sash-dialog id="dialog" open>Text</sash-dialog><div id="home"><sash-toast id="it" duration="0">A</sash-toast></div>',
    );
    it.show();
    await click(part(it, 'close-button'));
    await settle();
    expect([dialog.open, home.childNodes.length, home.firstChild === it]).to.eql([true, 1, true]);
  });

  it('a toast that is declared in a dialog closes with it', async () => {
    const { dialog, it } = await mount(
      '<sash-dialog id="dialog" open><sash-toast id="it" duration="0">A</sash-toast></sash-dialog>',
    );
    it.show();
    dialog.close();
    await settle();
    expect([it.open, isShown(it)]).to.eql([false, false]);
  });
});

import { html } from 'lit';
import {
  asDrawer,
  asModal,
  asPopover,
  asToast,
  asTooltip,
  asWindow,
  dialogs,
} from '../../src/dialogs/index.ts';
import {
  EditName,
  button,
  closeDialogsAfterEach,
  deferred,
  frameOf,
  staysOpen,
  textOf,
} from '../support/dialogs.js';
import {
  box,
  expect,
  focused,
  isOnTop,
  isScrollLocked,
  mount,
  settle,
  shadow,
  surface,
  until,
} from '../support/page.js';
import { click, hover, nowhere, press, type } from '../support/user.js';

const HOSTS = {
  'sash-dialog': asModal,
  'sash-drawer': asDrawer,
  'sash-window': asWindow,
  'sash-popover': (anchor) => asPopover({ anchor }),
  'sash-tooltip': (anchor) => asTooltip({ anchor }),
  'sash-toast': asToast,
};

describe('dialog hosts', () => {
  let anchor, root;
  closeDialogsAfterEach();
  beforeEach(async () => {
    ({ anchor, root } = await mount('<button id="anchor" style="margin: 4rem">Edit</button>'));
    anchor.focus();
  });

  for (const [tag, makeHost] of Object.entries(HOSTS)) {
    describe(tag, () => {
      const host = (at = anchor) => (makeHost.length ? makeHost(at) : makeHost());
      const open = async (options) => {
        const ref = dialogs.open(EditName, { label: 'Rename', host: host(), ...options });
        await settle();
        return ref;
      };

      it('shows the same content, which answers as it does anywhere', async () => {
        const ref = await open();
        expect([frameOf(ref).localName, textOf(ref, 'h2')]).to.eql([tag, 'Rename']);
        expect(isScrollLocked()).to.equal(/dialog|drawer/.test(tag));
        expect(focused()).to.equal(/tooltip|toast/.test(tag) ? 'anchor' : 'name');
        await click(ref.content.field);
        await type('Ada');
        await click(button(ref, 'Save'));
        expect([await ref.closed, focused()]).to.eql([{ ok: true, value: 'Ada' }, 'anchor']);
      });

      it('has the footer, a new title, busy and an error', async () => {
        const saving = deferred();
        const ref = await open({ model: 'Ada', footer: true, canClose: () => saving });
        ref.label = 'Saving';
        await click(button(ref, 'OK'));
        await until(() => textOf(ref, 'h2') === 'Saving' && surface(frameOf(ref)).ariaBusy);
        saving.reject(new Error('Offline'));
        await until(() => textOf(ref, '[role=alert]') === 'Offline');
        expect([await staysOpen(ref), ref.content.value]).to.eql([true, 'Ada']);
      });

      it('asks canClose on Escape', async () => {
        let tries = 0;
        const ref = await open({ canClose: () => ++tries > 1 });
        await click(ref.content.field);
        await press('Escape');
        expect(await staysOpen(ref)).to.equal(true);
        await press('Escape');
        expect(await ref.closed).to.eql({ ok: false, reason: 'dismiss' });
      });

      it('ignores Escape with closedBy none', async () => {
        const ref = await open({ closedBy: 'none' });
        await click(ref.content.field);
        await press('Escape');
        expect(await staysOpen(ref)).to.equal(true);
      });

      it('settles when someone else removes it', async () => {
        const ref = await open({ canClose: () => false });
        frameOf(ref).remove();
        expect(await ref.closed).to.eql({ ok: false, reason: 'removed' });
      });

      it('works above a modal', async () => {
        const below = dialogs.open(html`<button>Inner</button>`);
        const ref = await open({ model: 'Ada', host: host(button(below, 'Inner')) });
        await click(button(ref, 'Save'));
        expect([await ref.closed, await staysOpen(below)]).to.eql([
          { ok: true, value: 'Ada' },
          true,
        ]);
        expect(frameOf(below).querySelector(tag)).to.equal(null);
      });
    });
  }

  for (const makeHost of [asWindow, asToast]) {
    it(`${makeHost.name}() outlives the modal that it was opened over`, async () => {
      const below = dialogs.open(html`Text`);
      const ref = dialogs.open(EditName, { host: makeHost() });
      await settle();
      await click(ref.content.field);
      await type('Ada');
      below.ok();
      await below.closed;
      await click(button(ref, 'Save'));
      expect(await ref.closed).to.eql({ ok: true, value: 'Ada' });
    });
  }

  it("passes each host's own options on", async () => {
    const open = (host) => frameOf(dialogs.open(html`Text`, { host }));
    const popover = open(asPopover({ anchor, placement: 'right' }));
    const win = open(asWindow({ x: 30, y: 200, width: 250, height: 150 }));
    const toast = open(asToast({ variant: 'success', duration: 0 }));
    const drawer = open(asDrawer({ placement: 'start' }));
    await settle();
    expect(box(surface(popover)).left).to.be.above(box(anchor).right);
    expect(box(surface(win)).toJSON()).to.include({ x: 30, y: 200, width: 250, height: 150 });
    expect([toast.variant, toast.duration, box(surface(drawer)).left]).to.eql(['success', 0, 0]);
  });

  it('closes a popover on an outside press, and with its anchor', async () => {
    const pressed = dialogs.open(html`Text`, { host: asPopover({ anchor }) });
    await click(nowhere());
    expect((await pressed.closed).ok).to.equal(false);
    const orphan = dialogs.open(html`Text`, { host: asPopover({ anchor }), canClose: () => false });
    anchor.remove();
    expect((await orphan.closed).ok).to.equal(false);
  });

  it('lets a save that takes the anchor away still answer', async () => {
    for (const verdict of [true, false]) {
      const at = root.appendChild(document.createElement('button'));
      const saving = deferred();
      const ref = dialogs.open(html`Text`, {
        host: asPopover({ anchor: at }),
        canClose: () => saving,
      });
      ref.ok(1);
      at.remove();
      await until(() => !frameOf(ref).open);
      saving.resolve(verdict);
      expect((await ref.closed).ok).to.equal(verdict);
    }
  });

  it('toggles a popover with the button that opens it', async () => {
    anchor.onclick = () => dialogs.open(html`Text`, { host: asPopover({ anchor }) });
    for (const count of [1, 0, 1]) {
      await click(anchor);
      expect(dialogs.active.length).to.equal(count);
    }
  });

  it('leaves nothing stranded in a native modal that closes', async () => {
    const native = root.appendChild(document.createElement('dialog'));
    native.showModal();
    const win = dialogs.open(EditName, { model: 'Ada', host: asWindow() });
    const popover = dialogs.open(html`Text`, { host: asPopover({ anchor: { x: 9, y: 9 } }) });
    native.close();
    expect((await popover.closed).ok).to.equal(false);
    await click(button(win, 'Save'));
    expect(await win.closed).to.eql({ ok: true, value: 'Ada' });
  });

  it('shows long content from its top, with the buttons in sight', async () => {
    for (const host of [asPopover({ anchor }), asToast()]) {
      const ref = dialogs.open(
        html`<b>Top</b>
          <p style="height: 2000px"></p>`,
        { host, footer: true },
      );
      await settle();
      expect([ref.content.querySelector('b'), button(ref, 'OK')].map(isOnTop)).to.eql([true, true]);
      await dialogs.cancelAll();
    }
  });

  it('drops a peek if the pointer leaves while it loads', async () => {
    await hover(anchor);
    const loading = deferred();
    const ref = dialogs.open(loading, { host: asTooltip({ anchor }) });
    await hover(nowhere());
    loading.resolve(EditName);
    expect(await ref.closed).to.eql({ ok: false, reason: 'dismiss' });
  });

  it('rejects for a popover with no anchor', async () => {
    for (const host of [
      asPopover(),
      asPopover({ anchor: null }),
      asTooltip({ anchor: document.createElement('p') }),
    ]) {
      const error = await dialogs.open(html`Text`, { host }).closed.catch((each) => each);
      expect(error.message).to.match(/needs an anchor/);
    }
  });

  it('keeps a peek while the pointer is on it, and ends it when the pointer leaves', async () => {
    anchor.blur();
    await hover(anchor);
    const ref = dialogs.open(html`Text`, { host: asTooltip({ anchor }) });
    await hover(ref.content);
    expect(await staysOpen(ref)).to.equal(true);
    await hover(nowhere());
    expect(await ref.closed).to.eql({ ok: false, reason: 'dismiss' });
    expect(anchor.hasAttribute('aria-describedby')).to.equal(false);
  });

  it('lets a toast go by itself, unless the user has typed in it', async () => {
    const brief = dialogs.open(html`Text`, { host: asToast({ duration: 20 }) });
    expect(await brief.closed).to.eql({ ok: false, reason: 'dismiss' });
    const ref = dialogs.open(EditName, { host: asToast() });
    await settle();
    expect(frameOf(ref).duration).to.equal(10_000);
    await click(ref.content.field);
    await type('A');
    expect(frameOf(ref).duration).to.equal(0);
  });

  it('takes a host of your own, also one in a shadow root', async () => {
    const { place } = shadow(
      root.appendChild(document.createElement('div')),
      '<div id="place"></div>',
    );
    const host = (content, dialog) => {
      const element = place.appendChild(document.createElement('section'));
      element.append(content);
      return { element, update: () => (element.title = dialog.label) };
    };
    const ref = dialogs.open(EditName, { host, label: 'One', className: 'mine' });
    await settle();
    ref.label = 'Two';
    expect([place.firstChild.title, place.firstChild.className, isOnTop(ref.content)]).to.eql([
      'Two',
      'mine',
      true,
    ]);
    place.remove();
    expect([await ref.closed, place.childNodes.length]).to.eql([
      { ok: false, reason: 'removed' },
      0,
    ]);
  });
});

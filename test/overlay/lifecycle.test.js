import {
  expect,
  focused,
  isOnTop,
  isScrollLocked,
  isShown,
  mount,
  queuedTasks,
  record,
  settle,
  surface,
  until,
} from '../support/page.js';
import { click, hover, press } from '../support/user.js';

const states = (event) => `${event.type} ${event.oldState}>${event.newState}`;

for (const tag of ['dialog', 'drawer', 'window', 'popover', 'menu', 'tooltip', 'toast']) {
  describe(`the life of sash-${tag}`, () => {
    const modal = tag === 'dialog' || tag === 'drawer';
    const page = (attributes = '') =>
      mount(`<button id="opener" style="margin: 100px">Open</button><button id="other">Other</button>
        <sash-${tag} id="it" for="opener" label="Title" ${attributes}>Text</sash-${tag}><div id="elsewhere"></div>`);

    async function expectUsable(other) {
      await settle();
      const clicks = record(other, 'click');
      await click(other);
      expect([clicks.length, isScrollLocked()]).to.eql([1, false]);
    }

    it('renders next to nothing until it opens', async () => {
      const { it } = await page();
      expect([...it.shadowRoot.children].map((each) => each.localName)).to.eql(['slot']);
    });

    it('opens and closes by method, property and attribute', async () => {
      const { it } = await page();
      const ways = [
        (open) => (open ? it.show() : it.close()),
        (open) => (it.open = open),
        (open) => it.toggleAttribute('open', open),
      ];
      for (const set of ways) {
        const log = record(it, 'toggle', states);
        set(true);
        expect([it.open, it.hasAttribute('open'), isShown(it), isScrollLocked()]).to.eql([
          true,
          true,
          true,
          modal,
        ]);
        await settle();
        set(false);
        expect([it.open, it.hasAttribute('open'), isScrollLocked()]).to.eql([false, false, false]);
        await settle();
        expect(isShown(it)).to.equal(false);
        expect(log).to.eql(['toggle closed>open', 'toggle open>closed']);
      }
    });

    it('opens from markup', async () => {
      const { it } = await page('open');
      expect(isShown(it)).to.equal(true);
    });

    it('opens when told to just before or after it is inserted', async () => {
      const { root } = await page();
      const [before, after] = [
        document.createElement(`sash-${tag}`),
        document.createElement(`sash-${tag}`),
      ];
      before.show();
      root.append(before, after);
      after.open = true;
      await settle();
      expect([isShown(before), isShown(after)]).to.eql([true, true]);
    });

    it('fires toggle events as a native popover does, and none of them bubbles', async () => {
      const { it, root, elsewhere } = await page();
      elsewhere.popover = 'manual';
      const leaks = record(root, 'beforetoggle toggle cancel close');
      const run = async (element, show, hide) => {
        const log = record(
          element,
          'beforetoggle toggle',
          (event) => `${states(event)} ${event.cancelable}`,
        );
        for (const step of [[show, show], [hide, hide], [show, hide], [show, hide, show], [hide]]) {
          for (const method of step) element[method]();
          log.push('end of task');
          await settle();
        }
        return log;
      };
      expect(await run(it, 'show', 'close')).to.eql(
        await run(elsewhere, 'showPopover', 'hidePopover'),
      );
      expect(leaks).to.eql([]);
    });

    it('stays closed if beforetoggle is cancelled', async () => {
      const { it } = await page();
      it.addEventListener('beforetoggle', (event) => event.preventDefault());
      it.show();
      it.open = true;
      expect([it.open, isShown(it), isScrollLocked()]).to.eql([false, false, false]);
    });

    it('can reopen during its exit animation', async () => {
      const { it, other } = await page();
      it.show();
      await settle();
      it.close();
      expect(surface(it).getAnimations()).to.have.length.above(0);
      it.show();
      await settle();
      expect([it.open, isShown(it), surface(it).inert, isOnTop(surface(it))]).to.eql([
        true,
        true,
        false,
        true,
      ]);
      expect(getComputedStyle(surface(it)).opacity).to.equal('1');
      it.close();
      await expectUsable(other);
    });

    it('closes when it is removed, and opens again once it is back', async () => {
      const { it, root, opener, other } = await page();
      other.focus();
      it.show();
      await settle();
      const log = record(it, 'toggle', states);
      it.remove();
      expect([isScrollLocked(), focused()]).to.eql([false, 'other']);
      await expectUsable(opener);
      expect([it.open, log]).to.eql([false, ['toggle open>closed']]);
      root.append(it);
      it.show();
      expect(isShown(it)).to.equal(true);
    });

    it('survives removal in the middle of either animation', async () => {
      const { it, root, other } = await page();
      it.show();
      it.remove();
      await queuedTasks();
      root.append(it);
      it.show();
      it.close();
      it.remove();
      root.append(it);
      await expectUsable(other);
      expect([it.open, isShown(it)]).to.eql([false, false]);
    });

    it('stays open when it is moved', async () => {
      const { it, elsewhere } = await page('open');
      await settle();
      const log = record(it, 'beforetoggle toggle close');
      elsewhere.append(it);
      await settle();
      expect([it.open, isOnTop(surface(it)), isScrollLocked(), log]).to.eql([
        true,
        true,
        modal,
        [],
      ]);
    });
  });
}

describe('listeners that interfere', () => {
  it('may close a dialog from the focus that opening it moves', async () => {
    const { it, field, opener } = await mount(
      '<button id="opener">Open</button><sash-dialog id="it"><input id="field"></sash-dialog>',
    );
    opener.focus();
    field.addEventListener('focus', () => it.close());
    it.show();
    await settle();
    expect([it.open, isShown(it), isScrollLocked(), focused()]).to.eql([
      false,
      false,
      false,
      'opener',
    ]);
  });

  it('may reopen a dialog from the focus that closing it returns', async () => {
    const { it, opener } = await mount(
      '<button id="opener">Open</button><sash-dialog id="it"><input id="field"></sash-dialog>',
    );
    opener.focus();
    it.show();
    opener.addEventListener('focus', () => it.show(), { once: true });
    it.close();
    await settle();
    expect([it.open, isOnTop(surface(it)), isScrollLocked(), focused()]).to.eql([
      true,
      true,
      true,
      'field',
    ]);
  });

  it('may remove a dialog as it is about to open', async () => {
    const { it } = await mount('<sash-dialog id="it">Text</sash-dialog>');
    it.addEventListener('beforetoggle', () => it.remove());
    it.show();
    await settle();
    expect(isScrollLocked()).to.equal(false);
  });
});

describe('cancel', () => {
  for (const tag of ['popover', 'toast']) {
    it(`keeps sash-${tag} open for as long as it is prevented`, async () => {
      const { it, inner } = await mount(
        `<sash-${tag} id="it" open><button id="inner">Inside</button></sash-${tag}>`,
      );
      it.addEventListener('cancel', (event) => event.preventDefault(), { once: true });
      inner.focus();
      for (const open of [true, false]) {
        await press('Escape');
        expect(it.open).to.equal(open);
      }
    });
  }
});

describe('a tooltip that a move closes', () => {
  it('opens again', async () => {
    const { root, group, trigger, tip } = await mount(`<div id="group">
      <button id="trigger">A</button><sash-tooltip id="tip" for="trigger" delay="0">Tip</sash-tooltip>
    </div>`);
    await hover(trigger);
    await until(() => tip.open);
    root.append(group);
    await settle();
    tip.show();
    expect(isShown(tip)).to.equal(true);
  });
});

import { html } from 'lit';
import { asModal, asWindow, dialogs } from '../../src/dialogs/index.ts';
import { loggedErrors } from '../support/console.js';
import {
  EditName,
  button,
  closeDialogsAfterEach,
  deferred,
  frameOf,
  latest,
  staysOpen,
  textOf,
} from '../support/dialogs.js';
import {
  control,
  expect,
  frames,
  isOnTop,
  isScrollLocked,
  mount,
  part,
  queuedTasks,
  record,
  settle,
  until,
} from '../support/page.js';
import { click, doubleClick, nowhere, press, type } from '../support/user.js';

const text = html`Text`;
const cancelled = (reason) => ({ ok: false, reason });

/** Runs `action`, and returns the callbacks of the timers of this length, in place of setting them. */
async function holdingTimers(length, action) {
  const { setTimeout } = window;
  const held = [];
  window.setTimeout = (callback, delay) =>
    delay === length ? -held.push(callback) : setTimeout(callback, delay);
  try {
    await action();
  } finally {
    window.setTimeout = setTimeout;
  }
  return held;
}

describe('closing a service dialog', () => {
  closeDialogsAfterEach();

  describe('by the user', () => {
    for (const [closedBy, escape, backdrop] of [
      [undefined, true, false],
      ['any', true, true],
      ['none', false, false],
    ]) {
      it(`closedBy ${closedBy}: Escape ${escape}, backdrop ${backdrop}`, async () => {
        for (const [act, closes] of [
          [() => press('Escape'), escape],
          [() => click(nowhere()), backdrop],
        ]) {
          const ref = dialogs.open(text, { closedBy });
          await act();
          if (closes) expect(await ref.closed).to.eql(cancelled('dismiss'));
          else expect(await staysOpen(ref)).to.equal(true);
          await dialogs.cancelAll();
        }
      });
    }

    it('tells the close button from Cancel', async () => {
      const [below, above] = [1, 2].map(() => dialogs.open(text, { label: 'Title', footer: true }));
      await click(part(frameOf(above), 'close-button'));
      await click(button(below, 'Cancel'));
      expect([await above.closed, await below.closed]).to.eql([
        cancelled('dismiss'),
        cancelled('cancel'),
      ]);
    });

    it('is not closed by the events of what is inside it', async () => {
      const ref = dialogs.open(html`<input type="file" /><sash-dialog open>Inner</sash-dialog>`);
      await settle();
      await press('Escape');
      ref.content.querySelector('input').dispatchEvent(new Event('cancel', { bubbles: true }));
      expect([await staysOpen(ref), ref.content.querySelector('sash-dialog').open]).to.eql([
        true,
        false,
      ]);
    });
  });

  describe('canClose', () => {
    it('sees each result, and can refuse however often the user tries', async () => {
      const seen = [];
      const ref = dialogs.open(text, { canClose: (result) => (seen.push(result), result.ok) });
      await press('Escape', 'Escape', 'Escape');
      expect([await ref.cancel(), await staysOpen(ref), await ref.ok(1)]).to.eql([
        false,
        true,
        true,
      ]);
      expect(seen).to.eql([
        ...Array(3).fill(cancelled('dismiss')),
        cancelled('cancel'),
        { ok: true, value: 1 },
      ]);
    });

    it('can refuse with a message of its own, and is not left busy', async () => {
      const canClose = () => ((ref.error = 'Not yet'), false);
      const ref = dialogs.open(text, { footer: true, canClose });
      await click(button(ref, 'OK'));
      expect([textOf(ref, '[role=alert]'), button(ref, 'OK').loading]).to.eql(['Not yet', false]);
    });

    it("asks the content's own method first", async () => {
      const log = [];
      class Guarded extends HTMLElement {
        async canClose({ ok }) {
          log.push('content');
          return ok;
        }
      }
      const ref = dialogs.open(Guarded, { canClose: () => void log.push('opener') });
      expect([await ref.cancel(), await ref.ok()]).to.eql([false, true]);
      expect(log).to.eql(['content', 'content', 'opener']);
    });

    it('shows busy while it runs, and on failure the error, with the input intact', async () => {
      let saving = deferred();
      const ref = dialogs.open(EditName, { footer: true, canClose: () => saving });
      await settle();
      await type('Ada');
      await click(button(ref, 'OK'));
      await press('Escape');
      expect([
        ref.busy,
        button(ref, 'OK').loading,
        control(button(ref, 'Cancel')).ariaDisabled,
      ]).to.eql([true, true, 'true']);
      saving.reject(new Error('The name is taken'));
      await until(() => textOf(ref, '[role=alert]') === 'The name is taken');
      expect([await staysOpen(ref), ref.busy, ref.content.value]).to.eql([true, false, 'Ada']);

      saving = deferred();
      await press('Enter');
      await until(() => ref.busy && !textOf(ref, '[role=alert]'));
      saving.resolve();
      expect(await ref.closed).to.eql({ ok: true, value: 'Ada' });
    });

    it('shows whatever is thrown, also with no footer', async () => {
      for (const [thrown, shown] of [
        ['Offline', 'Offline'],
        [undefined, 'Something went wrong.'],
        [{ message: {} }, 'Something went wrong.'],
      ]) {
        const canClose = () => {
          throw thrown;
        };
        const ref = dialogs.open(text, { canClose });
        await ref.ok();
        await until(() => textOf(ref, '[role=alert]') === shown);
      }
    });

    it('can ask with another dialog, and focus comes back', async () => {
      const ref = dialogs.open(text, { footer: true, canClose: () => dialogs.confirm('Discard?') });
      await click(button(ref, 'Cancel'));
      await press('Escape');
      await until(() => !ref.busy);
      await settle();
      await press('Enter');
      await until(() => latest() !== ref);
      await press('Enter');
      expect(await ref.closed).to.eql(cancelled('cancel'));
    });

    it('lets the user out once it has failed to answer for long', async () => {
      const ref = dialogs.open(text, { footer: true, canClose: deferred });
      let answer;
      const [overdue] = await holdingTimers(10_000, () => void (answer = ref.ok()));
      overdue();
      await click(button(ref, 'Cancel'));
      expect([await ref.closed, await answer]).to.eql([cancelled('cancel'), false]);
    });
  });

  describe('queue', () => {
    it('shows one after another, in order, and skips one that was cancelled', async () => {
      const [a, b, c, d] = [1, 2, 3, 4].map(() => dialogs.open(text, { queue: true }));
      b.cancel();
      for (const ref of [a, c, d]) {
        await until(() => ref.content);
        expect([dialogs.active, document.querySelectorAll('sash-dialog').length]).to.eql([
          [ref],
          1,
        ]);
        await press('Escape');
      }
      expect([await b.closed, b.content]).to.eql([cancelled('cancel'), undefined]);
    });

    it('waits for a modal that was not queued, and not for a window', async () => {
      dialogs.open(text, { host: asWindow() });
      const modal = dialogs.open(text);
      const queued = dialogs.open(text, { queue: true });
      await frames();
      expect(queued.content).to.equal(undefined);
      modal.ok();
      await until(() => queued.content);
    });

    it('goes on after a dialog that failed', async () => {
      const failing = dialogs.open(Promise.reject(new Error('gone')), { queue: true });
      const next = dialogs.open(text, { queue: true });
      expect((await failing.closed.catch((error) => error)).message).to.equal('gone');
      await until(() => next.content);
    });

    it('stacks without it', async () => {
      const [below, above] = [1, 2].map(() => dialogs.open(text));
      await settle();
      expect([dialogs.active, isOnTop(above.content)]).to.eql([[below, above], true]);
      await press('Escape');
      expect(dialogs.active).to.eql([below]);
    });

    it('is emptied by cancelAll(), which asks nobody', async () => {
      const refs = [1, 2].map(() => dialogs.open(text, { queue: true, canClose: () => false }));
      await dialogs.cancelAll();
      expect(await Promise.all(refs.map(({ closed }) => closed))).to.eql([
        cancelled('cancel'),
        cancelled('cancel'),
      ]);
      expect(refs[1].content).to.equal(undefined);
    });
  });

  describe('timeout and signal', () => {
    const { now } = Date;
    let time;
    beforeEach(() => {
      time = now();
      Date.now = () => time;
    });
    afterEach(() => (Date.now = now));

    it('counts down in sight, rests while busy, and then closes', async () => {
      const ref = dialogs.open(text, { timeout: 60_000 });
      await until(() => textOf(ref, '[role=timer]') === 'Closes in 60 s');
      time += 58_000;
      await until(() => textOf(ref, '[role=timer]') === 'Closes in 2 s');
      ref.busy = true;
      let looks = 0;
      Date.now = () => (looks++, time + 5000);
      await until(() => looks > 1);
      expect([await staysOpen(ref), ref.secondsLeft]).to.eql([true, 2]);
      ref.busy = false;
      time += 2000;
      expect(await ref.closed).to.eql(cancelled('timeout'));
    });

    it('asks canClose, and stops counting if that refuses', async () => {
      const ref = dialogs.open(text, {
        timeout: 1000,
        canClose: ({ reason }) => reason !== 'timeout',
      });
      time += 1000;
      await until(() => ref.secondsLeft === undefined);
      expect([await staysOpen(ref), textOf(ref, '[role=timer]')]).to.eql([true, undefined]);
    });

    it('aborts a dialog that is open, busy, loading or waiting', async () => {
      const controller = new AbortController();
      const { signal } = controller;
      const loading = deferred();
      const refs = [
        dialogs.open(text, { signal, canClose: () => false }),
        dialogs.open(text, { signal, canClose: deferred }),
        dialogs.open(loading, { signal }),
        dialogs.open(text, { signal, queue: true }),
      ];
      refs[1].ok();
      controller.abort();
      refs.push(dialogs.open(text, { signal }));
      loading.resolve(EditName);
      for (const ref of refs) expect(await ref.closed).to.eql(cancelled('abort'));
      expect(refs.map(({ content }) => !!content)).to.eql([true, true, false, false, false]);
    });
  });

  describe('closed settles exactly once', () => {
    const fail = () => {
      throw new Error('broken');
    };
    class Throwing extends HTMLElement {
      field = fail();
    }

    for (const [cause, content, options, expected] of [
      ['a failed lazy import', async () => fail(), {}, /broken/],
      ['a throwing constructor', Throwing, {}, /broken/],
      ['a throwing template', fail, {}, /broken/],
      ['a throwing provider', text, { providers: fail }, /broken/],
      ['a throwing host', text, { host: fail }, /broken/],
      [
        'a host that fails to show',
        text,
        { host: (...args) => ({ ...asModal()(...args), show: fail }) },
        /broken/,
      ],
      ['a host that was not called', text, { host: asModal }, /must return \{ element \}/],
      ['an unknown tag', 'no-such-tag', {}, /<no-such-tag> is not a registered element/],
      ['a module with nothing to show', async () => ({ x: 1 }), {}, /default export/],
      ['no content', undefined, {}, /takes a class/],
      ['a timeout that is no number', text, { timeout: NaN }, /timeout must be/],
      ['an unknown closedBy', text, { closedBy: 'escape' }, /closedBy must be/],
    ]) {
      it(`rejects for ${cause}, and leaves nothing on the page`, async () => {
        const before = document.body.childNodes.length;
        const ref = dialogs.open(content, options);
        expect((await ref.closed.catch((error) => error)).message).to.match(expected);
        expect([document.body.childNodes.length, dialogs.active, isScrollLocked()]).to.eql([
          before,
          [],
          false,
        ]);
        expect(() => ref.container.has(Throwing)).to.throw('disposed');
      });
    }

    it('stays open after a double click on its opener', async () => {
      const { opener } = await mount('<button id="opener">Open</button>');
      opener.onclick = () => dialogs.open(text, { closedBy: 'any' });
      await doubleClick(opener);
      await settle();
      expect(dialogs.active.length).to.equal(1);
    });

    it('asks canClose once on a double click', async () => {
      let calls = 0;
      const saving = deferred();
      const ref = dialogs.open(text, { footer: true, canClose: () => (calls++, saving) });
      await doubleClick(button(ref, 'OK'));
      expect([await ref.ok('again'), await ref.cancel()]).to.eql([false, false]);
      saving.resolve();
      expect([await ref.closed, calls]).to.eql([{ ok: true, value: undefined }, 1]);
    });

    for (const behind of ['the page', 'the next dialog']) {
      it(`does not let a double click reach ${behind}`, async () => {
        const { page } = await mount(
          '<button id="page" style="position: fixed; inset: 0; width: 100%; height: 100%"></button>',
        );
        const presses = record(page, 'mousedown click');
        const canClose = () => void (behind !== 'the page' && dialogs.open(text, { footer: true }));
        const ref = dialogs.open(text, { footer: true, canClose });
        // So that the browser does not count on from an earlier test's clicks.
        await click(nowhere());
        const timers = await holdingTimers(300, () => doubleClick(button(ref, 'OK')));
        for (const end of timers) end();
        expect([(await ref.closed).ok, presses]).to.eql([true, []]);
        expect(dialogs.active.length).to.equal(behind === 'the page' ? 0 : 1);
      });
    }

    it('keeps the first answer', async () => {
      const ref = dialogs.open(text);
      expect(await Promise.all([ref.ok(1), ref.ok(2), ref.cancel()])).to.eql([true, false, false]);
      ref.abort();
      ref.label = 'Too late';
      expect(await ref.closed).to.eql({ ok: true, value: 1 });
    });

    for (const moment of ['constructor', 'connectedCallback']) {
      it(`lets the content answer in its ${moment}`, async () => {
        class Hasty extends HTMLElement {
          constructor() {
            super();
            if (moment === 'constructor') latest().ok(moment);
          }
          connectedCallback() {
            this.dialog.ok(moment);
          }
        }
        expect(await dialogs.open(Hasty).closed).to.eql({ ok: true, value: moment });
      });
    }

    it('ends when the content removes itself, or the host element is closed', async () => {
      const [one, two] = [1, 2].map(() => dialogs.open(text, { canClose: () => false }));
      one.content.remove();
      frameOf(two).close();
      expect([await one.closed, await two.closed]).to.eql([
        cancelled('removed'),
        cancelled('dismiss'),
      ]);
    });

    it('ends although its host fails to hide, or never finishes', async () => {
      const hostWith =
        (hide) =>
        (...args) => ({ ...asModal()(...args), hide });
      const failing = dialogs.open(text, { host: hostWith(fail) });
      expect(await loggedErrors(() => (failing.ok(), failing.closed))).to.eql(['broken']);

      const endless = dialogs.open(text, { host: hostWith(deferred) });
      const [giveUp] = await holdingTimers(2000, () => endless.ok());
      giveUp();
      await endless.closed;
      await queuedTasks();
      expect(isScrollLocked()).to.equal(false);
    });
  });
});

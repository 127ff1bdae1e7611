/** An application's code throws, rejects or never answers. The page goes on, and loses no text. */
import * as sash from '../../src/index.ts';
import { deepQuery } from '../../src/testing/index.ts';
import { loggedErrors } from '../support/console.js';
import {
  box,
  control,
  expect,
  isScrollLocked,
  mount,
  part,
  settle,
  until,
} from '../support/page.js';
import { OVERLAYS } from '../support/samples.js';
import { click, press, type } from '../support/user.js';

const FAILURES = {
  throws() {
    throw new Error('Broken');
  },
  rejects: () => Promise.reject(new Error('Broken')),
  'never answers': () => new Promise(() => undefined),
};

/** Keeps our own errors, which the browser reports as uncaught, from failing the test. */
async function tolerating(action) {
  const { onerror } = window;
  window.onerror = (message, ...rest) => /Broken/.test(message) || onerror(message, ...rest);
  try {
    await loggedErrors(action);
  } finally {
    window.onerror = onerror;
  }
}

const page = (markup = '') =>
  mount(`<input id="note" value="Mine" style="margin-bottom: 200px">${markup}`);

async function expectUsable({ note }) {
  await until(() => !isScrollLocked());
  // By its place: the page may never settle.
  await click([box(note).x + 5, box(note).y + 5]);
  await press('End');
  await type('!');
  expect(note.value).to.equal('Mine!');
}

describe('code that fails', () => {
  afterEach(() => sash.dialogs.cancelAll());

  for (const [name, markup] of Object.entries(OVERLAYS)) {
    it(`in each listener of a ${name}`, () =>
      tolerating(async () => {
        const found = await page(markup);
        const overlay = found.root.querySelector(`sash-${name}`);
        const types = [
          'beforetoggle',
          'toggle',
          'cancel',
          'close',
          'focusin',
          'focusout',
          'keydown',
        ];
        for (const each of types) overlay.addEventListener(each, FAILURES.throws);
        overlay.show();
        await settle();
        if (name === 'toast') await click(part(overlay, 'close-button'));
        else await press('Escape');
        await until(() => !overlay.open);
        await settle();
        await expectUsable(found);
      }));
  }

  for (const [how, fail] of Object.entries(FAILURES)) {
    it(`in a validator that ${how}`, () =>
      tolerating(async () => {
        const found = await page(
          '<sash-dialog id="dialog" label="A"><form><sash-input id="it" label="A"></sash-input></form></sash-dialog>',
        );
        found.it.validator = fail;
        found.dialog.show();
        await type('Typed');
        await press('Tab', 'Escape');
        expect(found.it.value).to.equal('Typed');
        found.it.validator = null;
        expect(found.it.validity.valid).to.equal(true);
        await expectUsable(found);
      }));

    it(`in a validator of a form in a dialog that ${how}`, () =>
      tolerating(async () => {
        const found = await page();
        const form = Object.assign(document.createElement('sash-form'), {
          fields: [{ name: 'a', label: 'A', validate: fail }],
          validator: fail,
        });
        const ref = sash.dialogs.open(form, { label: 'A', footer: true });
        await until(() => deepQuery(form, 'sash-input'));
        await click(control(deepQuery(form, 'sash-input')));
        await type('Typed');
        await press('Enter');
        if (how === 'never answers') await press('Escape');
        const result = await ref.closed;
        expect([result.ok, form.value.a]).to.eql([how !== 'never answers', 'Typed']);
        await expectUsable(found);
      }));

    it(`in a data source that ${how}`, () =>
      tolerating(async () => {
        const found = await page('<sash-combobox id="it" label="A" debounce="0"></sash-combobox>');
        found.it.source = fail;
        found.it.focus();
        await type('Typed');
        await press('Enter');
        await expectUsable(found);
        expect([control(found.it).value, found.it.open]).to.eql(['Typed', false]);
      }));

    it(`in a dialog's guard that ${how}`, async () => {
      const found = await page();
      const answer = sash.dialogs.prompt('Name', { canClose: ({ ok }) => !ok || fail() });
      const [ref] = sash.dialogs.active;
      await type('Typed');
      await press('Enter');
      // The user is let go after ten seconds.
      while (!ref.canDismiss) await until(() => ref.canDismiss).catch(() => undefined);
      expect(ref.content.value).to.equal('Typed');
      await press('Escape');
      expect(await answer).to.equal(null);
      await expectUsable(found);
    });

    it(`in a dialog's content that ${how}`, async () => {
      const found = await page();
      const ref = sash.dialogs.open(fail);
      const outcome = ref.closed.then(
        ({ reason }) => reason,
        ({ message }) => message,
      );
      await expectUsable(found);
      ref.abort();
      expect(await outcome).to.equal(how === 'never answers' ? 'abort' : 'Broken');
    });

    for (const step of ['update', 'show', 'hide']) {
      if (how !== 'throws' && step === 'update') continue;
      it(`in ${step}() of a custom host that ${how}`, () =>
        tolerating(async () => {
          const found = await page();
          const host = (content) => {
            const element = document.body.appendChild(document.createElement('dialog'));
            element.append(content);
            element.showModal();
            return { element, [step]: fail };
          };
          const ref = sash.dialogs.open(document.createElement('p'), { host });
          const closed = ref.closed.catch(() => undefined);
          if (step === 'hide' || how === 'never answers') ref.cancel();
          await closed;
          await expectUsable(found);
        }));
    }

    for (const key of ['canEnter', 'canLeave', 'load', 'view', 'children']) {
      it(`in a route's ${key} that ${how}`, async () => {
        const found = await page('<sash-outlet id="outlet"></sash-outlet>');
        const field = document.createElement('input');
        let isBroken = true;
        const failing = (works) => () => (isBroken ? fail() : works);
        const routes = [
          { path: '', view: () => field, canLeave: key === 'canLeave' ? failing(true) : undefined },
          { path: 'bad', view: 'p', ...(key === 'canLeave' ? {} : { [key]: failing() }) },
          { path: 'good', view: 'div' },
        ];
        const router = new sash.Router({ mode: 'memory', routes, onError: () => undefined });
        await router.start(found.outlet);
        field.focus();
        await type('Typed');
        const going = router.navigate('/bad');
        await expectUsable(found);
        expect([field.isConnected, field.value]).to.eql([true, 'Typed']);
        isBroken = false;
        expect([await router.navigate('/good'), await going, router.pending]).to.eql([
          true,
          false,
          false,
        ]);
      });
    }
  }

  it("in a view's route setter", async () => {
    const { outlet } = await page('<sash-outlet id="outlet"></sash-outlet>');
    const errors = [];
    class View extends HTMLElement {
      set route(_) {
        FAILURES.throws();
      }
    }
    const routes = [
      { path: '', view: 'p' },
      { path: 'bad', view: View },
    ];
    const router = new sash.Router({
      mode: 'memory',
      routes,
      onError: ({ message }) => errors.push(message),
    });
    await router.start(outlet);
    await router.navigate('/bad');
    expect([outlet.firstChild instanceof View, router.current.path, errors]).to.eql([
      true,
      '/bad',
      ['Broken'],
    ]);
  });

  it("in a router's onError", () =>
    tolerating(async () => {
      const { outlet } = await page('<sash-outlet id="outlet"></sash-outlet>');
      const routes = [
        { path: '', view: 'p' },
        { path: 'bad', view: 'p', load: FAILURES.throws },
      ];
      const router = new sash.Router({ mode: 'memory', routes, onError: FAILURES.throws });
      await router.start(outlet);
      expect([await router.navigate('/bad'), router.pending]).to.eql([false, false]);
    }));
});

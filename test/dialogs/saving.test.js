import { html } from 'lit';
import {
  asDrawer,
  asModal,
  asPopover,
  asToast,
  asWindow,
  dialogs,
} from '../../src/dialogs/index.ts';
import {
  EditName,
  button,
  closeDialogsAfterEach,
  deferred,
  latest,
  staysOpen,
  textOf,
} from '../support/dialogs.js';
import { control, expect, mount, queuedTasks, settle, until } from '../support/page.js';
import { fakeTimeLimit } from '../support/time-limit.js';
import { click, press, type } from '../support/user.js';

const HOSTS = { asModal, asDrawer, asWindow, asPopover, asToast };

async function edit(options) {
  const ref = dialogs.open(EditName, { footer: true, ...options });
  await settle();
  await click(ref.content.field);
  await type('abc');
  return ref;
}

async function save(ref) {
  await press('Enter');
  await until(() => ref.busy);
}

/** As a password manager does, which no lock can stop. */
function fill(ref, text) {
  const input = control(ref.content.field);
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
}

describe('a service dialog that saves', () => {
  const limit = fakeTimeLimit();
  closeDialogsAfterEach();

  for (const [name, as] of Object.entries(HOSTS)) {
    const host = async () => as(await mount('<button id="anchor">Open</button>'));

    it(`${name}: is read-only meanwhile, keeps focus, and is editable after a failure`, async () => {
      const saving = deferred();
      const ref = await edit({ host: await host(), canClose: () => saving });
      const input = control(ref.content.field);
      await save(ref);
      await type('def');
      expect([input.value, input.readOnly, input.matches(':focus')]).to.eql(['abc', true, true]);
      saving.reject(new Error('Offline'));
      await until(() => textOf(ref, '[role=alert]') === 'Offline');
      await type('d');
      expect(input.value).to.equal('abcd');
    });

    it(`${name}: warns when it is overdue, can be given up, and ignores the late answer`, async () => {
      const saving = deferred();
      const ref = await edit({ host: await host(), canClose: () => saving });
      await save(ref);
      limit.pass();
      expect(textOf(ref, '[role=alert]')).to.contain('your changes may be lost');
      await press('Escape');
      expect(await ref.closed).to.eql({ ok: false, reason: 'dismiss' });
      const next = dialogs.open(ref.content);
      saving.resolve();
      expect([await staysOpen(next), control(next.content.field).readOnly]).to.eql([true, false]);
    });
  }

  it('stays open over an edit that has got through, and says so', async () => {
    const saving = deferred();
    const ref = await edit({ canClose: () => saving });
    await save(ref);
    fill(ref, 'abcdef');
    saving.resolve();
    await until(() => textOf(ref, '[role=alert]')?.includes('has not been saved'));
    await press('Enter');
    expect(await ref.closed).to.eql({ ok: true, value: 'abcdef' });
  });

  it('takes typing as soon as the user has declined to discard', async () => {
    const ref = await edit({ canClose: () => dialogs.confirm('Discard?').then(deferred) });
    await press('Escape');
    await until(() => dialogs.active.length === 2);
    await settle();
    await press('Escape');
    await until(() => ref.content.field.matches(':focus'));
    await type('def');
    expect(ref.content.value).to.equal('abcdef');
  });

  it("leaves the fields editable under the application's own busy", async () => {
    const ref = await edit();
    ref.busy = true;
    await type('def');
    expect(ref.content.value).to.equal('abcdef');
  });

  it("treats the application's own busy in the same way with lockWhileBusy", async () => {
    const ref = await edit({ lockWhileBusy: true });
    ref.busy = true;
    await type('def');
    expect(ref.content.value).to.equal('abc');
    fill(ref, 'other');
    ref.busy = false;
    expect(await ref.ok('abc')).to.equal(false);
    ref.busy = true;
    limit.pass();
    await click(button(ref, 'Cancel'));
    expect((await ref.closed).reason).to.equal('cancel');
  });

  it('leaves a busy dialog unclosable if the application has made it so', () => {
    const ref = dialogs.open(html`Importing`, { busy: true, closedBy: 'none' });
    limit.pass();
    expect(ref.canDismiss).to.equal(false);
  });

  it('adds a button to give up where there is no standard Cancel', async () => {
    const ref = await edit({ footer: false, closedBy: 'none', canClose: deferred });
    await click(button(ref, 'Save'));
    limit.pass();
    await click(await until(() => button(ref, 'Close')));
    expect((await ref.closed).ok).to.equal(false);
  });

  it('lets a guard ask for text, for as long as the user needs', async () => {
    let reason;
    const canClose = async () => void (reason = await dialogs.prompt('Why?'));
    const ref = await edit({ canClose });
    await save(ref);
    limit.pass();
    await queuedTasks();
    expect([ref.canDismiss, latest() === ref]).to.eql([false, false]);
    await type('typo');
    await press('Enter');
    expect([await ref.closed, reason]).to.eql([{ ok: true, value: 'abc' }, 'typo']);
  });

  it('makes a prompt read-only while its canClose saves', async () => {
    const saving = deferred();
    const name = dialogs.prompt('Name', { validator: async () => null, canClose: () => saving });
    await type('abc');
    await save(latest());
    await type('def');
    saving.resolve();
    expect(await name).to.equal('abc');
  });

  it('lets a refusal show on a native field, and take focus', async () => {
    const saving = deferred();
    const ref = dialogs.open(html`<input id="a" /><input id="b" />`, {
      footer: true,
      async canClose() {
        await saving;
        ref.content.querySelector('#b').setCustomValidity('Taken');
        return ref.content.querySelector('#b').reportValidity();
      },
    });
    await save(ref);
    saving.resolve();
    await until(() => !ref.busy);
    expect([await staysOpen(ref), document.activeElement.id]).to.eql([true, 'b']);
  });
});

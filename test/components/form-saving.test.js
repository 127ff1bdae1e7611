/** sash-form between a record and a server: its start, its saving, and a dialog's OK. */
import { LitElement, html } from 'lit';
import { dialogs } from '../../src/dialogs/index.ts';
import { button, closeDialogsAfterEach, deferred, staysOpen } from '../support/dialogs.js';
import {
  build,
  field,
  fill,
  focusIn,
  set,
  slowValidator,
  summary,
} from '../support/form-builder.js';
import { expect, record, settle, until } from '../support/page.js';
import { click, press, type } from '../support/user.js';

const FIELDS = [{ name: 'name', label: 'Name' }];

describe('the defaultValue of a sash-form', () => {
  it('is where it starts, and never replaces an edit', async () => {
    const record = { id: 7, name: 'Ada' };
    const { form } = await build(FIELDS, { defaultValue: record });
    expect([form.value, form.defaultValue, form.dirty]).to.eql([record, record, false]);
    await fill(form, 'name', 'Eve');
    await set(form, { defaultValue: record });
    await set(form, { defaultValue: { id: 7, name: 'Bea' } });
    expect([field(form, 'name').value, form.dirty]).to.eql(['Eve', true]);
    form.reset();
    expect(field(form, 'name').value).to.equal('Bea');
    await set(form, { defaultValue: null });
    expect(form.value).to.eql({ name: '' });
    expect(() => (form.defaultValue = 'Ada')).to.throw(/defaultValue/);
  });

  it('does not bring the old record back after a save', async () => {
    const { form } = await build(FIELDS, { defaultValue: { name: 'Ada' } });
    await fill(form, 'name', 'Eve');
    await form.waitUntil(Promise.resolve());
    await set(form, { defaultValue: { name: 'Ada' } });
    expect([form.value.name, form.dirty]).to.eql(['Eve', false]);
  });
});

describe('waitUntil() of a sash-form', () => {
  async function submitted() {
    const { form, sent } = await build(FIELDS);
    const saving = deferred();
    const outcomes = record(form, 'submit', () => form.waitUntil(saving));
    await fill(form, 'name', 'Ada');
    await press('Enter');
    return { form, sent, saving, outcome: outcomes[0] };
  }

  it('is busy meanwhile, and then no longer dirty', async () => {
    const { form, sent, saving, outcome } = await submitted();
    await press('Enter');
    expect([form.busy, form.dirty, sent.length]).to.eql([true, true, 1]);
    saving.resolve();
    expect([await outcome, form.busy, form.dirty, focusIn(form)]).to.eql([
      true,
      false,
      false,
      'name',
    ]);
  });

  it('keeps what is typed meanwhile, as unsaved', async () => {
    const { form, saving, outcome } = await submitted();
    await type('m');
    saving.resolve();
    expect([await outcome, form.value.name, form.dirty]).to.eql([true, 'Adam', true]);
  });

  it("keeps the app's error through a submit, with keeperror", async () => {
    const { form } = await build(FIELDS, { error: 'Taken.', keepError: true });
    const submits = record(form, 'submit');
    await fill(form, 'name', 'Eve');
    await press('Enter');
    await until(() => submits.length);
    expect([form.error, summary(form).at(-1)]).to.eql(['Taken.', 'Taken.']);
  });

  it('clears the failure of its own save, also with keeperror', async () => {
    const { form, saving, outcome } = await submitted();
    await set(form, { keepError: true });
    saving.reject('Offline.');
    expect([await outcome, form.error]).to.eql([false, 'Offline.']);
    form.reset();
    await until(() => !form.error);
  });

  const FAILURES = [
    [{ message: 'Invalid', errors: { name: 'Taken.' } }, 'Name: Taken.'],
    [{ message: 'Offline.', errors: {} }, 'Offline.'],
    [new AggregateError([new Error('One')], 'Several.'), 'Several.'],
    ['<b>Text</b>', '<b>Text</b>'],
    [undefined, 'Something went wrong.'],
  ];
  for (const [failure, line] of FAILURES) {
    it(`shows the failure "${line}", and keeps the text`, async () => {
      const { form, saving, outcome } = await submitted();
      saving.reject(failure);
      expect([await outcome, form.busy, form.dirty]).to.eql([false, false, true]);
      expect([summary(form).at(-1), focusIn(form), form.value.name]).to.eql([
        line,
        'summary',
        'Ada',
      ]);
    });
  }
});

describe('a sash-form in a dialog', () => {
  closeDialogsAfterEach();

  async function open(fields, options) {
    class Editor extends LitElement {
      render() {
        return html`<sash-form
          submitlabel=""
          .fields=${fields}
          .types=${options?.model}
        ></sash-form>`;
      }
    }
    const ref = dialogs.open(Editor, { footer: true, label: 'Edit', ...options });
    await until(() => ref.content.renderRoot?.querySelector('sash-form')?.hasUpdated);
    return { ref, form: ref.content.renderRoot.querySelector('sash-form') };
  }

  const WAYS = { OK: (ref) => click(button(ref, 'OK')), Enter: () => press('Enter') };
  for (const [way, submit] of Object.entries(WAYS)) {
    it(`answers ${way} with its value, once its checks have passed`, async () => {
      const { calls, validate } = slowValidator();
      const asked = [];
      const canClose = (result) => void asked.push(result);
      const { ref, form } = await open(
        [
          { name: 'name', validate },
          { name: 'no', visible: false },
        ],
        { canClose },
      );
      await fill(form, 'name', 'Ada');
      await submit(ref);
      expect(await staysOpen(ref)).to.equal(true);
      calls.at(-1).resolve('');
      const result = { ok: true, value: { name: 'Ada' } };
      expect([await ref.closed, asked]).to.eql([result, [result]]);
    });
  }

  it("leaves a subclass the names of a control's members", async () => {
    class OwnForm extends customElements.get('sash-form') {
      willValidate = false;
      validity = { valid: false };
      submitQuietly = 'mine';
    }
    customElements.define('own-form', OwnForm);
    const form = Object.assign(new OwnForm(), { fields: FIELDS, value: { name: 'Ada' } });
    const ref = dialogs.open(form, { footer: true, label: 'Edit' });
    await until(() => form.hasUpdated && field(form, 'name')?.checkVisibility());
    await click(button(ref, 'OK'));
    expect(await ref.closed).to.eql({ ok: true, value: { name: 'Ada' } });
  });

  it('stays open if a check fails, or if the user types on', async () => {
    const { calls, validate } = slowValidator();
    const { ref, form } = await open([{ name: 'name', label: 'Name', validate }]);
    await fill(form, 'name', 'Ada');
    const overtaken = ref.submit();
    await type('m');
    expect(await overtaken).to.equal(false);
    const refused = ref.submit();
    calls.at(-1).resolve('Taken.');
    expect([await refused, summary(form).at(-1)]).to.eql([false, 'Name: Taken.']);
  });

  it('starts in its first field, also if that control is still loading', async () => {
    const loading = deferred();
    const tag = `late-field-${Date.now()}`;
    const { form } = await open([{ name: 'name', label: 'Name', type: 'late' }], {
      model: { late: { tag, load: () => loading } },
    });
    await until(() => focusIn(form) === 'name');
    customElements.define(tag, class extends customElements.get('sash-input') {});
    loading.resolve();
    await settle();
    await type('Ada');
    expect(form.value).to.eql({ name: 'Ada' });
  });
});

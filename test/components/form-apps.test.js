/** sash-form as apps drive it: from a Lit template, from a slow store, and with rules of their own state. */
import { LitElement, html } from 'lit';
import { deferred } from '../support/dialogs.js';
import {
  build,
  field,
  fill,
  input,
  names,
  set,
  focusIn,
  summary,
} from '../support/form-builder.js';
import { expect, mount, part, queuedTasks, record } from '../support/page.js';
import { click, press, type } from '../support/user.js';

const FIELDS = [{ name: 'name' }, { name: 'note' }];

/** It renders for each change of `record` or `status`, and saves to a server that the test answers for. */
class Editor extends LitElement {
  static properties = { record: {}, status: {} };
  saves = [];

  #save({ target, detail }) {
    const answer = deferred();
    this.status = 'Saving';
    const outcome = target.waitUntil(answer.then((saved) => (this.record = saved)));
    this.saves.push({ sent: detail.value, answer, outcome });
  }

  render() {
    const onInput = ({ detail }) => (this.record = detail.value);
    return this.isBound
      ? html`<sash-form
            .fields=${FIELDS}
            .value=${this.record}
            @input=${onInput}
            @submit=${this.#save}
          ></sash-form
          ><button @click=${() => this.requestUpdate()}>Discard</button>`
      : html`<sash-form
          .fields=${FIELDS}
          .defaultValue=${this.record}
          @submit=${this.#save}
        ></sash-form>`;
  }
}
customElements.define('record-editor', Editor);

/** The user has submitted ` Ada`, and has typed a note while that is being saved. */
async function typedDuringSave(properties) {
  const { box } = await mount('<div id="box"></div>');
  const app = box.appendChild(Object.assign(new Editor(), properties));
  await app.updateComplete;
  const form = app.renderRoot.querySelector('sash-form');
  await form.updateComplete;
  await fill(form, 'name', ' Ada');
  await press('Enter', 'Tab', 'x');
  return { app, form, ...app.saves[0] };
}

describe('sash-form in a Lit template', () => {
  const LOADED = { id: 7, name: '', note: '', version: 1 };
  const SAVED = { id: 7, name: 'Ada', note: '', version: 2 };

  for (const isBound of [false, true]) {
    it(`merges the server's copy from ${isBound ? 'value' : 'defaultValue'}, however often it renders`, async () => {
      const { app, form, answer, outcome } = await typedDuringSave({ record: LOADED, isBound });
      answer.resolve(SAVED);
      await outcome;
      await set(app, { status: 'Saved' });
      expect([form.defaultValue, form.dirty]).to.eql([SAVED, true]);
      await click(part(form, 'submit-button'));
      expect([app.saves[1].sent, input(form, 'note').value]).to.eql([{ ...SAVED, note: 'x' }, 'x']);
    });
  }

  it('lets a button go back to that copy', async () => {
    const { app, form, answer, outcome } = await typedDuringSave({ record: LOADED, isBound: true });
    answer.resolve(SAVED);
    await outcome;
    await click(app.renderRoot.querySelector('button'));
    expect([form.value, form.dirty]).to.eql([SAVED, false]);
  });

  it('takes the id of a new record from a defaultValue that follows the save', async () => {
    const { app, form, sent, answer, outcome } = await typedDuringSave({ record: {} });
    answer.resolve({});
    await outcome;
    await set(app, { record: { ...sent, id: 7 } });
    expect(form.value).to.eql({ id: 7, name: ' Ada', note: 'x' });
  });

  it('keeps the edits if the save fails after a defaultValue has come', async () => {
    const { app, form, answer, outcome } = await typedDuringSave({ record: LOADED });
    await set(app, { record: SAVED });
    answer.reject(new Error('Down'));
    await outcome;
    expect([form.value.name, form.dirty]).to.eql([' Ada', true]);
  });

  it('does not take a defaultValue from before the save for its answer', async () => {
    const { form, answer, outcome } = await typedDuringSave({ record: LOADED });
    answer.resolve({ ...LOADED, views: 1 });
    await outcome;
    expect([form.value.name, form.defaultValue.name]).to.eql([' Ada', ' Ada']);
  });
});

describe('what a sash-form counts as saved', () => {
  for (const when of ['during', 'after']) {
    it(`is not a write-back that comes ${when} a save that fails`, async () => {
      const { form } = await build(FIELDS);
      const due = record(form, 'input', ({ detail }) => structuredClone(detail.value));
      const answer = deferred();
      const outcomes = record(form, 'submit', () => form.waitUntil(answer));
      await fill(form, 'name', 'A');
      await press('Enter');
      if (when === 'during') await set(form, { value: due[0] });
      answer.reject(new Error('Down'));
      await outcomes[0];
      if (when === 'after') await set(form, { value: due[0] });
      expect([form.dirty, form.error]).to.eql([true, 'Down']);
    });
  }

  it('is the answer to an app that has read value, and sets busy itself', async () => {
    const { form } = await build(FIELDS);
    const sent = record(form, 'submit', () => ((form.busy = true), structuredClone(form.value)));
    await fill(form, 'name', 'A');
    await press('Enter', 'Backspace');
    await set(form, { value: sent[0], busy: false });
    expect([form.value.name, form.defaultValue.name, form.dirty]).to.eql(['', 'A', true]);
  });

  it('is the edit that a listener saves, not an earlier submit', async () => {
    const { form } = await build(FIELDS);
    await fill(form, 'name', 'A');
    await press('Enter');
    record(form, 'input', () => form.waitUntil(Promise.resolve()));
    await type('b');
    await queuedTasks();
    expect([form.defaultValue.name, form.dirty]).to.eql(['Ab', false]);
  });
});

describe('a value that is set on a sash-form', () => {
  const fields = [{ name: 'name', label: 'Name', required: true }, { name: 'note' }];

  it('keeps the messages and the checks if it only adds to an edit', async () => {
    let asked = 0;
    const code = { name: 'code', validate: () => void asked++ };
    const { form } = await build([...fields, code], { value: { size: 0 } });
    record(form, 'input', ({ detail: { value } }) =>
      queueMicrotask(() => (form.value = { ...value, size: value.note.length })),
    );
    form.requestSubmit();
    await fill(form, 'note', 'xy');
    expect([form.value.size, summary(form).length, asked]).to.eql([2, 1, 1]);
  });

  it('lets the errors that come with it take the focus after a submit', async () => {
    const { form } = await build(fields);
    await fill(form, 'name', 'A');
    await press('Enter');
    await set(form, { value: { name: 'B' }, errors: { name: 'Taken.' } });
    expect(focusIn(form)).to.equal('summary');
  });

  it('is the copy of a new record also if the server has tidied its text', async () => {
    const { form } = await build(fields);
    await fill(form, 'name', 'ada ');
    await press('Enter', 'Tab', 'x');
    await set(form, { value: { id: 7, name: 'Ada' } });
    expect(form.value).to.eql({ id: 7, name: 'Ada', note: 'x' });
  });
});

describe('a rule of a sash-form that reads no value', () => {
  it('is asked again on each edit', async () => {
    const { form } = await build([]);
    const isOn = () => form.value.name === 'a';
    await set(form, {
      fields: [
        { name: 'name' },
        { name: 'needed', required: isOn },
        { label: 'Group', visible: isOn, fields: [{ name: 'inner' }] },
      ],
    });
    const state = () => [names(form).includes('inner'), field(form, 'needed').required];
    await fill(form, 'name', 'a');
    expect(state()).to.eql([true, true]);
    await type('b');
    expect(state()).to.eql([false, false]);
  });

  it('follows the state that the app has changed with a write-back', async () => {
    let state = {};
    const { form } = await build([...FIELDS, { name: 'more', visible: () => state.name }]);
    record(form, 'input', ({ detail }) => (form.value = state = detail.value));
    await fill(form, 'name', 'a');
    expect(names(form)).to.include('more');
  });
});

/**
 * An impatient user, an app and a slow server act in random order. After each step the model has to
 * agree with a plain account of what was typed, asked and saved. `SEED` picks other sequences.
 */
import { afterEach, beforeEach, describe, it, mock } from 'node:test';
import { expect } from 'chai';
import * as fc from 'fast-check';
import { OVERDUE_AFTER } from '../../src/async/latest-task.ts';
import { ModelForm } from '../support/form-model.js';

const NAMES = ['name', 'box', 'count'];
const microtasks = () => new Promise((resolve) => setImmediate(resolve));
const fieldsOf = (values) => Object.fromEntries(NAMES.map((name) => [name, values[name]]));
const differ = (a, b) => NAMES.some((name) => a[name] !== b[name]);
const take = (list, at) => list.splice(at % list.length, 1)[0];

/** The form, and what it ought to hold. */
class World {
  /** The requests that the server has yet to answer, of any record. */
  checks = [];
  saves = [];
  sent = [];

  record = 0;
  expectedSent = [];
  seen = new Set();

  constructor() {
    const validate = (value) =>
      new Promise((resolve, reject) => {
        this.checks.push((this.lastCheck = { value, resolve, reject }));
      });
    this.form = new ModelForm([
      { name: 'name', validate },
      { name: 'box', type: 'checkbox' },
      { name: 'count', type: 'number' },
    ]);
    this.model = this.form.model;
    this.load({ name: '', box: false, count: null });
  }

  /** The saves of this record that are under way. */
  get ownSaves() {
    return this.saves.filter(({ record }) => record === this.record);
  }

  get isDirty() {
    const newer = this.ownSaves.filter(({ number }) => number > this.savedBy);
    const possible = [this.saved, ...newer.map(({ values }) => values)];
    return !!this.unsettledText || possible.some((values) => differ(values, this.draft));
  }

  /** Runs `action`, after which `name` has to have been asked about if `isAsked`. */
  expectingCheck(isAsked, action) {
    const before = this.lastCheck;
    action();
    expect(this.lastCheck !== before, 'asked').to.equal(isAsked);
    if (isAsked) this.check = { request: this.lastCheck, state: 'pending' };
  }

  type(name, value, unsettledText = '') {
    const isAsked = name === 'name' && value !== this.draft.name;
    this.expectingCheck(isAsked, () => this.form.type(name, value, unsettledText));
    this.draft = { ...this.draft, [name]: value };
    if (name === 'count') this.unsettledText = unsettledText;
    if (name === 'name') this.fieldError = undefined;
    this.isWaiting = false;
  }

  load(values, how = (record) => this.form.assign(record)) {
    const record = { ...values, id: ++this.record };
    this.expectingCheck(true, () => how({ ...record }));
    this.saved = record;
    this.savedBy = this.sent.length;
    this.startFrom(record);
  }

  reset() {
    const isAsked = this.saved.name !== this.draft.name || this.check.state !== 'answered';
    this.expectingCheck(isAsked, () => this.model.reset());
    this.startFrom(this.saved);
  }

  startFrom(values) {
    Object.assign(this, { draft: values, unsettledText: '', isWaiting: false });
    this.fieldError = this.error = undefined;
    const due = NAMES.filter((name) => this.form.controls.get(name).isMessageDue);
    expect(due, 'messages on a new start').to.eql([]);
  }

  submit() {
    const isOpen = !this.ownSaves.length;
    this.expectingCheck(isOpen && this.check.state === 'overdue', () =>
      this.model.submit({ isChecked: true, send: (values) => this.save(values) }),
    );
    this.isWaiting ||= isOpen;
  }

  /** As an app does in its `submit` listener. */
  save(values) {
    this.sent.push(values);
    const save = { record: this.record, number: this.sent.length, values };
    void this.model.save(
      new Promise((resolve, reject) => Object.assign(save, { resolve, reject })),
    );
    this.saves.push(save);
  }

  /** An app may also save by itself, while another save is under way. */
  autosave() {
    this.expectedSent.push(this.draft);
    this.save(this.model.read());
  }

  answerCheck(at, answer) {
    const request = take(this.checks, at);
    if (!request) return;
    if (answer === 'fail') request.reject(new Error('Offline'));
    else request.resolve(answer === 'refuse' ? 'Taken' : '');
    if (request !== this.check.request) this.seen.add('a late check');
    else this.check = { state: 'answered', verdict: answer === 'refuse' ? 'Taken' : '' };
  }

  answerSave(at, answer) {
    const save = take(this.saves, at);
    if (!save) return;
    const isOwn = save.record === this.record;
    const isLatest = isOwn && save.number === this.sent.length;
    if (!isLatest) this.seen.add(isOwn ? 'an overtaken save' : "another record's save");
    else if (differ(save.values, this.draft)) this.seen.add('typing during a save');

    if (answer === 'refuse') save.reject({ errors: { name: 'Refused' } });
    else if (answer === 'fail') save.reject(new Error('Down'));
    else save.resolve();
    if (answer === 'refuse' && isLatest) {
      this.fieldError = save.values.name === this.draft.name ? 'Refused' : undefined;
    } else if (answer === 'fail' && isLatest) {
      Object.assign(this, { error: 'Down', fieldError: undefined });
    } else if (answer === 'accept' && isOwn && save.number > this.savedBy) {
      Object.assign(this, { saved: save.values, savedBy: save.number });
    }
  }

  waitTooLong() {
    mock.timers.tick(OVERDUE_AFTER);
    if (this.check.state !== 'pending') return;
    this.check.state = 'overdue';
    if (this.isWaiting) this.seen.add('a submit that is held too long');
  }

  async verify() {
    if (this.isWaiting && this.check.state !== 'pending') {
      const isValid = this.check.verdict === '' && !this.unsettledText;
      const sentNow = this.sent.length > this.expectedSent.length ? this.sent.length : undefined;
      if (isValid && this.ownSaves.every(({ number }) => number === sentNow)) {
        this.expectedSent.push(this.draft);
        this.fieldError = this.error = undefined;
      }
      this.isWaiting = false;
    }
    await microtasks();
    const { form, model } = this;
    const control = (name) => form.controls.get(name);
    const shown = Object.fromEntries(NAMES.map((name) => [name, control(name).value]));
    expect(shown, 'what the user has typed').to.eql(fieldsOf(this.draft));
    expect(control('count').unsettledText, 'unsettled text').to.equal(this.unsettledText);
    expect(this.sent, 'what was submitted').to.eql(this.expectedSent);
    expect(model.saved, 'what was saved').to.eql(this.saved);
    expect(model.isDirty, 'dirty').to.equal(this.isDirty);
    expect(form.busy, 'busy').to.equal(this.ownSaves.length > 0);
    expect(model.isSubmitWaiting, 'waiting').to.equal(this.isWaiting);
    const problem = this.check.state === 'overdue' ? 'Overdue' : (this.check.verdict ?? '');
    expect(control('name').problem, "the check's message").to.equal(problem);
    expect(model.serverErrors.get('name'), "the server's message").to.equal(this.fieldError);
    expect(form.error, "the server's failure").to.equal(this.error);
  }
}

const names = fc.constantFrom('', 'a', 'b');
const counts = fc.constantFrom(null, 5);
const records = fc.record({ name: names, box: fc.boolean(), count: counts });
const answers = fc.constantFrom('accept', 'accept', 'refuse', 'fail');
/** Which of the open requests. The last is the most likely, so that things get done too. */
const places = fc.oneof(fc.constant(-1), fc.nat(5));
const step = (weight, ...parts) => ({
  weight,
  arbitrary: fc.tuple(...parts.map((part) => (part?.generate ? part : fc.constant(part)))),
});
const steps = fc.oneof(
  step(2, 'type', 'name', names),
  step(2, 'type', 'box', fc.boolean()),
  step(2, 'type', 'count', counts),
  step(1, 'type', 'count', null, '-'),
  step(5, 'submit'),
  step(1, 'autosave'),
  step(1, 'reset'),
  step(1, 'load', records),
  step(1, 'resetTo', records),
  step(5, 'answerCheck', places, answers),
  step(4, 'answerSave', places, answers),
  step(1, 'waitTooLong'),
);

describe('the model of sash-form', () => {
  beforeEach(() => {
    mock.timers.enable({ apis: ['setTimeout'] });
    // Checks that fail are logged.
    mock.method(console, 'error', () => {});
  });
  afterEach(() => mock.reset());

  it('drops late answers, keeps what is typed, and knows what is saved', async () => {
    const seen = new Set();
    const property = fc.asyncProperty(
      fc.array(steps, { maxLength: 60, size: 'max' }),
      async (sequence) => {
        const world = new World();
        for (const [action, ...args] of sequence) {
          if (action === 'resetTo') world.load(...args, (record) => world.model.reset(record));
          else world[action](...args);
          await world.verify();
        }
        for (const each of world.seen) seen.add(each);
      },
    );
    await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: 1000 });
    expect([...seen]).to.have.members([
      'a late check',
      'an overtaken save',
      "another record's save",
      'typing during a save',
      'a submit that is held too long',
    ]);
  });
});

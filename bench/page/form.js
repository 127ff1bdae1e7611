/** A `sash-form` of many fields, as it runs in the page. */
import { frame, painted, rest } from './frames.js';

const form = document.createElement('sash-form');
/** What ends each async check that is under way. */
let answers = [];

const check = (value) => (value === 'wrong' ? 'Wrong' : '');
const checkLater = (value) => new Promise((resolve) => answers.push(() => resolve(check(value))));

/** Nine fields of ten have rules on the first of the ten, and that one on the first of the form. */
const withRules = (ruleOn) => (index) => {
  const rule = ruleOn(`f${index % 10 ? index - (index % 10) : 0}`);
  return index ? { visible: rule, required: rule } : {};
};

/** `field` gives the keys that each field has, and `onInput` is the application's listener. */
const CASES = {
  plain: {},
  validate: { field: () => ({ validate: check }) },
  async: { field: () => ({ validate: checkLater }) },
  pending: { field: () => ({ validate: checkLater }), neverAnswers: true },
  conditions: { field: withRules((field) => ({ field })) },
  functions: { field: withRules((field) => (values) => !!values[field]) },
  nested: { field: (index) => ({ name: `g${index % 20}.inner.f${index}`, validate: check }) },
  listener: { onInput: ({ name }) => name },
  reading: { onInput: ({ value }) => value },
  writing: { onInput: ({ value }) => (form.value = value) },
};

let chosen;
let names;
/** The field that is typed in, which is in the middle of the form. */
let typedIn;
let keyEnd;

const controls = () => form.shadowRoot.querySelectorAll('[part~=control]');

async function timed(work) {
  const start = performance.now();
  await work();
  await form.updateComplete;
  return performance.now() - start;
}

/** Each answer comes in a task of its own, as a server's does. */
async function answerAll() {
  const due = answers;
  answers = [];
  for (const answer of due) {
    answer();
    await painted();
  }
}

window.jobs = {
  /** Gives the time that the answers of the first checks have taken, if there are any. */
  async mount(name, count) {
    chosen = CASES[name];
    const fields = Array.from({ length: count }, (_, index) => ({
      name: `f${index}`,
      label: `Field ${index}`,
      defaultValue: 'x',
      ...chosen.field?.(index),
    }));
    names = fields.map(({ name }) => name);
    form.fields = fields;
    if (chosen.onInput) form.addEventListener('input', ({ detail }) => chosen.onInput(detail));
    document.body.replaceChildren(form);
    await form.updateComplete;
    await rest();
    if (controls().length !== count) throw new Error('Some fields are missing.');
    typedIn = controls()[count / 2];
    typedIn.focus();
    await rest();
    return answers.length && !chosen.neverAnswers ? timed(answerAll) : undefined;
  },

  /** Marks the time from now to the end of the frame after the next key, for the trace. */
  awaitKey() {
    performance.mark('key-start');
    keyEnd = new Promise((resolve) =>
      addEventListener('input', resolve, { capture: true, once: true }),
    )
      .then(frame)
      .then(painted)
      .then(() => performance.mark('key-end'));
  },

  async endKey() {
    await keyEnd;
    if (chosen.neverAnswers) return;
    await answerAll();
    await form.updateComplete;
  },

  checkTyped(keys) {
    const value = typedIn.name.split('.').reduce((inner, key) => inner[key], form.value);
    if (value.length !== keys + 1) throw new Error('The form has lost a key.');
  },

  async setEach() {
    const time = await timed(() => {
      for (const name of names) form.setValue(name, 'set');
    });
    if ([...controls()].some(({ value }) => value !== 'set'))
      throw new Error('A value is not shown.');
    return time;
  },
};

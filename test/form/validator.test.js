import { build, field } from '../support/form-builder.js';
import { expect, message, mount, queuedTasks, submissions, until } from '../support/page.js';
import { press, type } from '../support/user.js';
import { forEachControl } from './contract/controls.js';
import { OURS } from './contract/twins.js';

/** A field whose validator answers only when the test says so. */
async function slowField(attributes = '') {
  const page = await mount(
    `<form id="form"><sash-input id="it" name="n" value="x" ${attributes}></sash-input></form>`,
  );
  const asked = {};
  page.it.validator = (value, { signal }) =>
    new Promise((answer, fail) => (asked[value] = { answer, fail, signal }));
  return { ...page, asked, sent: submissions(page.form) };
}

forEachControl('validator', ({ kind, markup, edit }) => {
  if (kind === 'button') return;

  it('judges each value, and shows its message once the user has left', async () => {
    const { it } = await mount(`${markup(OURS)}<input>`);
    const values = [];
    it.validator = (value) => (values.push(value) > 1 ? 'Wrong' : undefined);
    it.error = 'From the server';
    expect([it.validity.valid, message(it)]).to.eql([true, 'From the server']);
    it.focus();
    await edit(it);
    expect([it.validationMessage, message(it), values.length]).to.eql(['Wrong', '', 2]);
    // A chosen file has a button of its own.
    await press(...(kind === 'file' ? ['Tab', 'Tab'] : ['Tab']));
    expect([message(it), it.matches(':state(user-invalid)')]).to.eql(['Wrong', true]);
    it.validator = null;
    expect([message(it), it.validity.valid]).to.eql(['', true]);
  });
});

describe('an async validator', () => {
  it('never lets a stale answer overwrite a newer one', async () => {
    const { it, asked } = await slowField();
    it.focus();
    await press('End');
    await type('ab');
    asked.xa.answer('Stale');
    await queuedTasks();
    expect([it.matches(':state(validating)'), asked.xa.signal.aborted]).to.eql([true, true]);
    asked.xab.answer('Newest');
    asked.x.answer('');
    await queuedTasks();
    expect([it.validationMessage, it.matches(':state(validating)')]).to.eql(['Newest', false]);
  });

  it('holds a submit back until it has answered', async () => {
    const { it, form, asked, sent } = await slowField();
    form.requestSubmit();
    expect([sent, message(it), it.matches(':state(user-invalid)')]).to.eql([
      [],
      'Checking…',
      false,
    ]);
    asked.x.answer();
    await queuedTasks();
    form.requestSubmit();
    expect([sent, message(it)]).to.eql([['n=x'], '']);
  });

  it('is not asked about a value that breaks a constraint, and is asked again on request', async () => {
    const { it, asked } = await slowField('pattern="x+"');
    it.value = 'y';
    it.value = 'xx';
    const first = asked.xx;
    it.revalidate();
    expect([Object.keys(asked), first.signal.aborted, asked.xx.signal.aborted]).to.eql([
      ['x', 'xx'],
      true,
      false,
    ]);
  });

  it('that fails is reported, and does not lock the form', async () => {
    const { it, asked } = await slowField();
    const { error } = console;
    const reports = [];
    console.error = (...parts) => reports.push(parts.join(' '));
    asked.x.fail(new Error('Offline'));
    await queuedTasks();
    console.error = error;
    expect([it.validity.valid, reports]).to.eql([true, ['A validator failed: Error: Offline']]);
    expect(() => (it.validator = 'x')).to.throw('<sash-input>: validator must be a function');
  });
});

describe('a verdict means the same to a control and to sash-form', () => {
  const GENERIC = 'This is not valid.';
  const VERDICTS = {
    'a message': ['No', 'No'],
    false: [false, GENERIC],
    'an Error': [new Error('No'), 'No'],
    'an Error with no message': [new Error(), GENERIC],
    'an object with a message': [{ message: 'No' }, 'No'],
    'a list': [['', new Error('First'), 'Second'], 'First'],
    'an empty list': [[], ''],
    'an empty message': ['', ''],
    'another object': [{}, ''],
    true: [true, ''],
    null: [null, ''],
  };
  for (const [name, [verdict, expected]] of Object.entries(VERDICTS)) {
    for (const [when, validator] of Object.entries({
      'at once': () => verdict,
      later: async () => verdict,
    })) {
      it(`${name}, ${when}`, async () => {
        const { form, plain } = await build(
          [{ name: 'a', validator }],
          {},
          '<sash-form id="form"></sash-form><sash-input id="plain"></sash-input>',
        );
        plain.validator = validator;
        const controls = [plain, field(form, 'a')];
        await until(() => controls.every((each) => !each.matches(':state(validating)')));
        expect(controls.map((each) => each.validationMessage)).to.eql([expected, expected]);
        expect([plain.checkValidity(), form.checkValidity()]).to.eql([!expected, !expected]);
      });
    }
  }
});

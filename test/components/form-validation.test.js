import { loggedErrors } from '../support/console.js';
import { build, field, fill, focusIn, input, set } from '../support/form-builder.js';
import { slowValidator, summary } from '../support/form-builder.js';
import { expect, message, part, queuedTasks, until } from '../support/page.js';
import { click, press, type } from '../support/user.js';

const links = (form) => [...form.shadowRoot.querySelectorAll('[part=summary-link]')];

describe('sash-form: validation', () => {
  it('lists what is wrong in a summary that takes focus and links to the fields', async () => {
    const { form, sent } = await build([
      { name: 'a', label: 'Name', required: true },
      { name: 'ok', label: 'Fine' },
      { name: 'd', label: 'Day', type: 'date' },
      { name: 'r', label: 'Size', type: 'radio', options: ['s', 'l'], required: true },
      { name: 'off', required: true, disabled: true, validate: () => 'Never' },
    ]);
    expect([form.checkValidity(), summary(form), message(field(form, 'a'))]).to.eql([
      false,
      [],
      '',
    ]);
    await fill(form, 'd', '31 February 2026');
    await press('Enter');
    expect([sent, focusIn(form)]).to.eql([[], 'summary']);
    const lines = Object.entries({ a: 'Name', d: 'Day', r: 'Size' }).map(
      ([name, label]) => `${label}: ${message(field(form, name))}`,
    );
    expect(summary(form)).to.eql(lines);
    expect(lines.every((line) => /: ./.test(line))).to.equal(true);
    expect(input(form, 'd').value).to.equal('31 February 2026');

    const { href } = location;
    await click(links(form)[2]);
    expect(focusIn(form)).to.equal('r');
    expect(form.reportValidity()).to.equal(false);
    await press('Tab', 'Enter');
    await type('x');
    expect([focusIn(form), location.href, summary(form)]).to.eql(['a', href, lines.slice(1)]);
    await press('Backspace');
    expect(summary(form)).to.eql(lines.slice(1));
  });

  it('runs validate again when a value that it has read changes, and only then', async () => {
    let calls = 0;
    const validate = (again, { user }) => (calls++, again === user.password ? '' : 'Differs');
    const { form, sent } = await build([
      { name: 'user.password' },
      { name: 'user.again', validate },
      { name: 'user.other' },
    ]);
    await fill(form, 'user.again', 'x');
    expect(message(field(form, 'user.again'))).to.equal('');
    await press('Tab');
    expect(message(field(form, 'user.again'))).to.equal('Differs');
    await type('abc');
    expect(calls).to.equal(2);
    await fill(form, 'user.password', 'x');
    expect(message(field(form, 'user.again'))).to.equal('');
    await press('Enter');
    expect([sent.length, calls]).to.eql([1, 3]);
  });

  it('tells fields with the same label apart by their groups', async () => {
    const fields = [{ name: 'street', label: 'Street', validate: () => 'No' }];
    const { form } = await build(['Home', 'Work'].map((name) => ({ name, label: name, fields })));
    form.requestSubmit();
    expect(summary(form)).to.eql(['Street (Home): No', 'Street (Work): No']);
  });

  it('asks once about a value that is a new object each time it is read', async () => {
    const { calls, validate } = slowValidator();
    const types = { set: { tag: 'sash-input', read: ({ value }) => new Set(value) } };
    const { form, sent } = await build([{ name: 'a', type: 'set', validate }], { types });
    await fill(form, 'a', 'x');
    await press('Enter');
    calls.at(-1).resolve();
    await until(() => sent.length);
    expect([...sent[0].a]).to.eql(['x']);
  });

  it('does not ask about a value that breaks a constraint', async () => {
    const { calls, validate } = slowValidator();
    const { form } = await build([{ name: 'n', type: 'number', required: true, max: 5, validate }]);
    form.setValue('n', 6);
    form.setValue('n', 5);
    expect(calls.map(({ value }) => value)).to.eql([5]);
  });

  it('waits for the latest answer, and submits once', async () => {
    const { calls, validate } = slowValidator();
    const { form, sent } = await build([{ name: 'a', required: true, validate }]);
    await fill(form, 'a', 'xy');
    await press('Enter', 'Enter');
    expect(calls.map(({ signal }) => signal.aborted)).to.eql([true, false]);
    expect([form.matches(':state(validating)'), part(form, 'submit-button').loading]).to.eql([
      true,
      true,
    ]);
    expect(field(form, 'a').matches(':state(validating)')).to.equal(true);
    calls[0].resolve();
    await queuedTasks();
    expect(sent).to.eql([]);
    calls[1].resolve();
    await queuedTasks();
    expect([sent, form.matches(':state(validating)')]).to.eql([[{ a: 'xy' }], false]);
  });

  it('lets no stale answer win', async () => {
    const { calls, validate } = slowValidator();
    const { form, sent } = await build([{ name: 'a', label: 'A', required: true, validate }]);
    await fill(form, 'a', 'xy');
    await press('Enter');
    calls[1].resolve('Taken');
    calls[0].resolve();
    await queuedTasks();
    expect([sent, summary(form), focusIn(form)]).to.eql([[], ['A: Taken'], 'summary']);
    expect(message(field(form, 'a'))).to.equal('Taken');
  });

  it('asks again if a value that was read after an await is out of date', async () => {
    const { calls, validate: wait } = slowValidator();
    const validate = async (value, values, options) => {
      await wait(options);
      return values.b === 'bad' ? 'No' : '';
    };
    const { form, sent } = await build([{ name: 'a', validate }, { name: 'b' }]);
    form.setValue('b', 'bad');
    form.requestSubmit();
    calls[0].resolve();
    await until(() => calls.length === 2);
    calls[1].resolve();
    await until(() => summary(form).length);
    expect(sent).to.eql([]);
  });

  for (const [what, interrupt] of Object.entries({
    'an edit': (form) => fill(form, 'b', 'x'),
    'a reset': (form) => form.reset(),
    removal: (form) => form.remove(),
  })) {
    it(`drops a waiting submit on ${what}`, async () => {
      const { calls, validate } = slowValidator();
      const { form, sent } = await build([{ name: 'a', validate }, { name: 'b' }]);
      form.requestSubmit();
      await interrupt(form);
      for (const call of calls) call.resolve();
      await queuedTasks();
      expect(sent).to.eql([]);
    });
  }

  it('stops waiting for a field that is hidden meanwhile', async () => {
    const { calls, validate } = slowValidator();
    const { form, sent } = await build([{ name: 'a', validate }]);
    form.requestSubmit();
    form.fields = [{ name: 'a', validate, visible: false }];
    await queuedTasks();
    expect([sent, calls[0].signal.aborted]).to.eql([[{}], true]);
  });

  it('logs validators that throw or reject, and is not stuck', async () => {
    const fail = () => {
      throw new Error('Oops');
    };
    const errors = await loggedErrors(async () => {
      const fields = [
        { name: 'a', validate: fail },
        { name: 'b', validate: async () => fail() },
      ];
      const { form, sent } = await build(fields, { validator: async () => fail() });
      form.requestSubmit();
      await until(() => sent.length);
    });
    expect(errors.sort()).to.eql([
      '<sash-form>: field "a" failed in validate: Oops',
      '<sash-form>: field "b" failed in validate: Oops',
      'Oops',
    ]);
  });

  it('has a validator for the whole form, which speaks of fields or of all', async () => {
    const validator = async (values) => {
      const { from, to } = structuredClone(values);
      if (!from && !to) return 'Give one at least.';
      return from > to ? { to: 'Too low', hidden: 'Never' } : undefined;
    };
    const fields = ['from', 'to'].map((name) => ({ name, type: 'number', label: name }));
    const { form, sent } = await build([...fields, { name: 'hidden', visible: false }], {
      validator,
    });
    form.requestSubmit();
    await until(() => summary(form).length);
    expect(summary(form)).to.eql(['Give one at least.']);
    await fill(form, 'from', '5');
    await fill(form, 'to', '4');
    await press('Enter');
    expect([summary(form), message(field(form, 'to'))]).to.eql([['to: Too low'], 'Too low']);
    await fill(form, 'from', '3');
    await press('Enter');
    expect(sent).to.eql([{ from: 3, to: 4 }]);
  });

  for (const key of ['validate', 'validator']) {
    it(`takes each kind of answer from a field's ${key}`, async () => {
      const { form } = await build([]);
      for (const [answer, lines] of [
        [false, ['a: This is not valid.']],
        [new Error('No'), ['a: No']],
        [new Error(), ['a: This is not valid.']],
        [['', 'One', 'Two'], ['a: One']],
        [[{ message: 'No' }], ['a: No']],
        ...[true, undefined, null, '', []].map((passes) => [passes, []]),
      ]) {
        await set(form, { fields: [{ name: 'a', [key]: () => answer }] });
        expect([form.reportValidity(), summary(form)]).to.eql([!lines.length, lines]);
      }
      expect(() => (form.fields = [{ name: 'a', [key]: 'x' }])).to.throw(`"${key}"`);
    });
  }

  it("takes false and an Error from the form's validator", async () => {
    const { form } = await build([{ name: 'message' }]);
    for (const [answer, lines] of [
      [false, ['This is not valid.']],
      [new Error('No'), ['No']],
      [{ message: 'No' }, ['message: No']],
      [true, []],
    ]) {
      await set(form, { validator: () => answer });
      expect([form.reportValidity(), summary(form)]).to.eql([!lines.length, lines]);
    }
  });

  it("ends a combobox's typing before it submits", async () => {
    const fields = [{ name: 'a', type: 'combobox', options: ['One', 'Two'] }];
    const { form, sent } = await build(fields, { value: { a: 'One' } });
    await fill(form, 'a', 'Two');
    form.requestSubmit();
    await fill(form, 'a', 'zzz');
    expect(message(field(form, 'a'))).to.equal('');
    form.requestSubmit();
    expect([sent, summary(form).length]).to.eql([[{ a: 'Two' }], 1]);
  });

  for (const freeText of [false, true]) {
    it(`waits for a combobox's source, unless the user types on (freeText: ${freeText})`, async () => {
      const { calls, validate } = slowValidator();
      const source = (query, signal) => validate(query, { signal });
      const fields = [{ name: 'a', type: 'combobox', source, freeText, debounce: 60_000 }];
      const { form, sent } = await build(fields);
      await fill(form, 'a', 'Franc');
      form.requestSubmit();
      await type('e');
      expect([sent, summary(form), form.matches(':state(validating)')]).to.eql([[], [], false]);
      await press('Tab', 'Enter');
      await until(() => calls.at(-1)?.value === 'France');
      calls.at(-1).resolve([{ value: 'fr', label: 'France' }]);
      await until(() => sent.length);
      expect(sent).to.eql([{ a: 'fr' }]);
    });
  }

  it('does not submit again from inside its submit event', async () => {
    const { form, sent } = await build([{ name: 'a' }]);
    form.addEventListener('submit', () => form.requestSubmit());
    form.requestSubmit();
    await queuedTasks();
    expect(sent).to.have.length(1);
  });
});

describe("sash-form: a server's errors", () => {
  const FIELDS = [
    { name: 'mail', label: 'Email' },
    { name: 'address.city', label: 'City' },
    { name: 'vat', label: 'VAT', visible: false },
  ];

  it('shows them at the fields and in the summary, which takes focus after a submit', async () => {
    const { form } = await build(FIELDS);
    form.focus();
    await press('Enter');
    const errors = {
      token: 'Old',
      vat: 'Wrong',
      address: { city: ['One.', 'Two.'] },
      mail: 'Taken',
    };
    await set(form, { errors, error: 'Not saved.' });
    expect(summary(form)).to.eql([
      ...['Not saved.', 'Email: Taken', 'City: One. Two.', 'VAT: Wrong', 'token: Old'],
    ]);
    expect([links(form).length, focusIn(form)]).to.eql([2, 'summary']);
    expect(message(field(form, 'mail'))).to.equal('Taken');

    await fill(form, 'mail', 'x');
    expect([message(field(form, 'mail')), form.errors.mail]).to.eql(['', undefined]);
    expect([message(field(form, 'address.city')), summary(form).length]).to.eql(['One. Two.', 4]);
    expect(errors.mail).to.equal('Taken');
  });

  it('finds the field in each common shape, also before the fields are set', async () => {
    const fields = ['a', 'items.0.x', 'note.message', 'odd[0]'].map((name) => ({ name }));
    const { form } = await build([]);
    for (const [errors, name] of [
      [{ 'items[0].x': 'bad' }, 'items.0.x'],
      [{ 'items[0][x]': ['bad'] }, 'items.0.x'],
      [{ items: [{ x: { message: 'bad', type: 'min' } }] }, 'items.0.x'],
      [{ a: { message: 'bad' } }, 'a'],
      [{ a: [{ message: 'bad', code: 'E1' }] }, 'a'],
      [{ a: new Error('bad') }, 'a'],
      [{ 'a[2]': 'bad' }, 'a'],
      [{ note: { message: 'bad' } }, 'note.message'],
      [{ 'odd[0]': 'bad' }, 'odd[0]'],
    ]) {
      await set(form, { fields: [] });
      await set(form, { errors, fields });
      expect([form.errors, message(field(form, name))]).to.eql([{ [name]: 'bad' }, 'bad']);
    }
  });

  it('lets the user submit again, which clears them', async () => {
    const errors = { mail: 'Taken' };
    const { form, sent } = await build(FIELDS, { errors, error: 'Down' });
    form.focus();
    await press('Enter');
    expect([sent.length, summary(form), message(field(form, 'mail'))]).to.eql([1, [], '']);
    await set(form, { errors });
    expect(message(field(form, 'mail'))).to.equal('Taken');
  });

  it('leaves the focus with a user who has gone on typing', async () => {
    const { form } = await build(FIELDS);
    form.focus();
    await press('Enter', 'x');
    await set(form, { error: 'Down' });
    expect([focusIn(form), summary(form)]).to.eql(['mail', ['Down']]);
  });
});

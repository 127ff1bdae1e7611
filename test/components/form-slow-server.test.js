/** A user of `sash-form` who does not wait for the server. */
import { loggedErrors } from '../support/console.js';
import { deferred } from '../support/dialogs.js';
import { build, field, fill, focusIn, input, names, set } from '../support/form-builder.js';
import { slowValidator, summary } from '../support/form-builder.js';
import { growthOf } from '../support/growth.js';
import { expect, message, part, queuedTasks, record, until } from '../support/page.js';
import { fakeTimeLimit } from '../support/time-limit.js';
import { click, press, type } from '../support/user.js';

const NAME = { name: 'name', label: 'Name', required: true };

/** A form whose submits are saved by a server that the test answers for. */
async function saving(fields, properties) {
  const page = await build(fields, properties);
  const saves = record(page.form, 'submit', () => {
    const answer = deferred();
    const outcome = page.form.waitUntil(answer);
    return {
      accept: () => (answer.resolve(), outcome),
      refuse: (error) => (answer.reject(error), outcome),
    };
  });
  return { ...page, saves };
}

const isDirty = (form) => [form.dirty, form.matches(':state(dirty)')];

describe('sash-form during a save', () => {
  it('is dirty if a box is unticked again, until that is saved too', async () => {
    const { form, saves } = await saving([{ name: 'on', type: 'checkbox', label: 'On' }]);
    await click(input(form, 'on'));
    await click(part(form, 'submit-button'));
    await click(input(form, 'on'));
    expect(isDirty(form)).to.eql([true, true]);
    await saves[0].accept();
    expect([...isDirty(form), form.defaultValue]).to.eql([true, true, { on: true }]);
    await click(input(form, 'on'));
    expect(isDirty(form)).to.eql([false, false]);
  });

  const ENDINGS = {
    ends: (form, save) => save.accept(),
    fails: (form, save) => save.refuse(new Error('Down')),
    'ends with the saved record': async (form, save, sent) => {
      await set(form, { value: { ...sent, id: 7 } });
      await save.accept();
    },
  };
  for (const [ending, end] of Object.entries(ENDINGS)) {
    for (const [kind, before, after, value] of [
      ['number', '-', '50', -50],
      ['date', '3/4/', '2026', '2026-03-04'],
      ['time', '9:', '30 pm', '21:30'],
      ['combobox', 'Ber', 'lin', 'Berlin'],
    ]) {
      it(`keeps "${before}" in a ${kind} field when the save ${ending}`, async () => {
        const fields = [NAME, { name: 'x', type: kind, options: ['Berlin', 'Bern'] }];
        const { form, saves, sent } = await saving(fields);
        await fill(form, 'name', 'Ada');
        await press('Enter');
        await fill(form, 'x', before);
        await end(form, saves[0], sent[0]);
        expect([input(form, 'x').value, focusIn(form)]).to.eql([before, 'x']);
        expect(isDirty(form)).to.eql([true, true]);
        await type(after);
        form.requestSubmit();
        expect(sent[1].x).to.equal(value);
      });
    }
  }

  it('keeps a decimal point that changes no value', async () => {
    const { form, saves } = await saving([{ name: 'n', type: 'number', step: 'any' }]);
    await fill(form, 'n', '1');
    await press('Enter', '.');
    await saves[0].accept();
    await type('5');
    expect(form.value.n).to.equal(1.5);
  });

  it("takes the server's copy of the record under what has been typed since", async () => {
    const value = { id: 7, name: '', note: '', version: 1 };
    const { form, saves } = await saving([NAME, { name: 'note' }], { value });
    await fill(form, 'name', ' ada');
    await press('Enter', 'Tab', 'x');
    await saves[0].accept();
    const saved = { id: 7, name: 'Ada', note: '', version: 2 };
    await set(form, { value: saved });
    expect([form.value, form.defaultValue]).to.eql([{ ...saved, note: 'x' }, saved]);
    await set(form, { value: saved });
    expect([form.value, form.dirty]).to.eql([saved, false]);
  });

  it('lets the app discard what was typed after the save', async () => {
    const { form, saves, sent } = await saving([NAME], { value: { id: 7 } });
    await fill(form, 'name', 'Ada');
    await press('Enter');
    await saves[0].accept();
    await type('m');
    await set(form, { value: sent[0] });
    expect([input(form, 'name').value, form.dirty]).to.eql(['Ada', false]);
  });

  it('counts as saved what was submitted, also if the save starts later', async () => {
    const { form } = await build([NAME]);
    await fill(form, 'name', 'Ada');
    await press('Enter', 'm');
    await form.waitUntil(Promise.resolve());
    expect([form.defaultValue.name, form.dirty]).to.eql(['Ada', true]);
  });

  it('drops what the server says of a value that has been changed since', async () => {
    const { form, saves } = await saving([NAME, { name: 'mail', label: 'Mail' }]);
    await fill(form, 'name', 'Ada');
    await press('Enter', 'm');
    await saves[0].refuse({ errors: { name: 'Taken.', mail: 'Needed.' } });
    expect([summary(form), message(field(form, 'name'))]).to.eql([['Mail: Needed.'], '']);
  });

  for (const answer of ['accept', 'refuse']) {
    it(`is free for another record, which the answer "${answer}" leaves alone`, async () => {
      const { form, saves, sent } = await saving([NAME], { value: { id: 1 } });
      await fill(form, 'name', 'Ada');
      await press('Enter');
      const other = { id: 2, name: 'Ada' };
      await set(form, { value: other });
      await press('End', 'm', 'Enter');
      expect(await saves[0][answer](new Error('Down'))).to.equal(answer === 'accept');
      expect([sent[1], form.defaultValue]).to.eql([{ id: 2, name: 'Adam' }, other]);
      expect([form.busy, form.dirty, summary(form)]).to.eql([true, true, []]);
    });
  }

  it('is read-only with lockwhilebusy, and keeps the focus', async () => {
    const fields = [NAME, { name: 'on', type: 'checkbox', label: 'On' }];
    const { form, saves } = await saving(fields, { lockWhileBusy: true });
    await fill(form, 'name', 'abc');
    await press('Enter');
    await type('def');
    expect([focusIn(form), input(form, 'name').readOnly]).to.eql(['name', true]);
    await press('Tab', 'Space', 'Shift+Tab');
    expect(form.value).to.eql({ name: 'abc', on: false });
    await saves[0].refuse({ errors: { name: 'Taken.' } });
    await fill(form, 'name', 'x');
    expect([form.value.name, input(form, 'name').readOnly]).to.eql(['x', false]);
  });
});

describe('sash-form during a check', () => {
  it('calls off a waiting submit when the user types a search', async () => {
    const { calls, validate } = slowValidator();
    const city = { name: 'city', type: 'combobox', options: ['Berlin', 'Bern'] };
    const { form, sent } = await build([{ ...NAME, validate }, city]);
    await fill(form, 'name', 'Ada');
    await press('Enter', 'Tab', 'B');
    expect(form.matches(':state(validating)')).to.equal(false);
    calls.at(-1).resolve();
    await type('er');
    expect([sent, input(form, 'city').value, focusIn(form)]).to.eql([[], 'Ber', 'city']);
  });
});

describe('sash-form with another record', () => {
  for (const [how, load] of Object.entries({
    value: (form, other) => set(form, { value: other }),
    defaultValue: (form, other) => set(form, { defaultValue: other }),
    'reset()': (form, other) => form.reset(other),
  })) {
    it(`calls off a submit that waits for a check, by ${how}`, async () => {
      const { calls, validate } = slowValidator();
      const { form, sent } = await build([{ ...NAME, validate }], { value: { id: 1, name: 'A' } });
      form.focus();
      await press('Enter');
      await load(form, { id: 2, name: 'A' });
      expect(calls.map(({ signal }) => signal.aborted)).to.eql([true, false]);
      for (const call of calls) call.resolve();
      await queuedTasks();
      expect([sent, form.matches(':state(validating)')]).to.eql([[], false]);
    });
  }

  for (const when of ['during', 'after']) {
    it(`shows no message for an empty record ${when} the save`, async () => {
      const types = { plain: { tag: 'input', empty: () => '' } };
      const fields = [NAME, { ...NAME, name: 'other', type: 'plain' }];
      const { form, saves } = await saving(fields, { types });
      record(form, 'input', ({ detail }) => detail.value);
      form.focus();
      await press('x', 'Backspace', 'A', 'Tab', 'B', 'Tab', 'Enter');
      if (when === 'after') await saves[0].accept();
      await set(form, { value: { name: '', other: '' } });
      await saves[0].accept();
      const shown = [message(field(form, 'name')), part(form, 'error').textContent.trim()];
      expect([shown, summary(form), form.dirty]).to.eql([['', ''], [], false]);
    });
  }

  it("drops the former record's messages, and keeps those that come with it", async () => {
    const { form } = await build([NAME, { name: 'mail', label: 'Mail' }]);
    form.requestSubmit();
    await set(form, { errors: { mail: 'Old' }, error: 'Down' });
    await set(form, { value: { mail: 'a' } });
    expect([summary(form), message(field(form, 'name'))]).to.eql([[], '']);
    await set(form, { errors: { mail: 'New' }, error: 'Up', value: { mail: 'b' } });
    expect(summary(form)).to.eql(['Up', 'Mail: New']);
  });
});

describe('sash-form with an answer that never comes', () => {
  const OVERDUE = 'The check is taking too long. Please try again.';
  const timeLimit = fakeTimeLimit();

  for (const [whose, line] of [
    ['field', `Name: ${OVERDUE}`],
    ['form', OVERDUE],
  ]) {
    it(`tells of a check of the ${whose}, and asks again on the next submit`, async () => {
      const { calls, validate } = slowValidator();
      const { form, sent } = await (whose === 'field'
        ? build([{ ...NAME, validate }])
        : build([NAME], { validator: validate }));
      await fill(form, 'name', 'A');
      await press('Enter');
      timeLimit.pass();
      await until(() => summary(form).length);
      expect([summary(form), part(form, 'submit-button').loading]).to.eql([[line], false]);
      const hanging = calls.at(-1);
      await click(part(form, 'submit-button'));
      expect([hanging.signal.aborted, sent]).to.eql([true, []]);
      calls.at(-1).resolve();
      await until(() => sent.length);
      expect([sent, summary(form)]).to.eql([[{ name: 'A' }], []]);
    });
  }

  it('tells of a control that does not load', async () => {
    const types = { lost: { tag: 'never-defined', load: () => deferred() } };
    const { form } = await build([{ ...NAME, type: 'lost' }], { types });
    form.requestSubmit();
    const errors = await loggedErrors(async () => {
      timeLimit.pass();
      await until(() => summary(form).length);
    });
    expect([summary(form), errors.length]).to.eql([['Name cannot be shown.'], 1]);
  });
});

describe('an edit of a sash-form', () => {
  it('puts fields and groups that come and go in their places', async () => {
    const when = (letter) => (values) => values.keys.includes(letter);
    const optional = (name) => ({ name, visible: when(name) });
    const { form } = await build([
      optional('a'),
      { name: 'keys' },
      optional('b'),
      { label: 'Group', fields: [optional('c'), optional('d')] },
      optional('e'),
      optional('f'),
    ]);
    const order = 'fdbace';
    const expected = (letters) => [...'a_bcdef'].filter((each) => `_${letters}`.includes(each));
    field(form, 'keys').focus();
    for (const key of [...order, ...Array(order.length).fill('Backspace')]) {
      await press(key);
      const { keys } = form.value;
      expect(names(form).map((name) => name.replace('keys', '_'))).to.eql(expected(keys));
      expect(!!part(form, 'group-label')).to.equal(/[cd]/.test(keys));
    }
  });

  /** Each field reads the one before it, and has a line in the summary. */
  async function large(count) {
    const fields = Array.from({ length: count }, (_, index) => ({
      name: `all.f${index}`,
      required: ({ all }) => all[`f${index - 1}`] !== 'optional',
      validate: (value, { all }) => (value === all[`f${index - 1}`] ? 'The same.' : ''),
    }));
    const { form } = await build(fields);
    form.reportValidity();
    return form;
  }

  it('takes as many steps among ten times the fields', async () => {
    const growth = await growthOf(async (count) => {
      const form = await large(count);
      await fill(form, 'all.f5', 'a');
      return () => type('bc');
    }, 20);
    expect(growth).to.be.below(1.5);
  });

  it('stays linear as setValue() on each field', async () => {
    const growth = await growthOf(async (count) => {
      const form = await large(count);
      return () => names(form).forEach((name) => form.setValue(name, name));
    }, 20);
    expect(growth).to.be.below(12);
  });

  it('leaves a rule that reads other things to requestUpdate()', async () => {
    let isAdmin = false;
    const { form } = await build([NAME, { name: 'role', visible: () => isAdmin }]);
    isAdmin = true;
    form.requestUpdate();
    await form.updateComplete;
    expect(names(form)).to.eql(['name', 'role']);
  });
});

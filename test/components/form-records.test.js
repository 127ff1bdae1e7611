import { loggedErrors } from '../support/console.js';
import { build, field, fill, input, set } from '../support/form-builder.js';
import { expect, record } from '../support/page.js';
import { click, press, type } from '../support/user.js';

/** What an untouched submit sends for one field, and the errors that it logs. */
async function roundTrip(config, given) {
  const { form, sent } = await build([{ name: 'a', options: ['p', 'q'], ...config }]);
  const errors = await loggedErrors(() => set(form, { value: { a: given } }));
  form.requestSubmit();
  expect(form.dirty).to.equal(false);
  return { form, sent, errors };
}

describe('sash-form: loaded values', () => {
  for (const [kind, given, read] of [
    ['date', '2026-03-04 10:00:00', '2026-03-04'],
    ['date', ' 2026-03-04T23:00:00-05:00', '2026-03-04'],
    ['time', '09:30:00.000000', '09:30:00'],
    ['time', '9:30', '09:30'],
    ['number', ' 12', 12],
    ['number', '+012.', 12],
    ...['False', 'no', 'OFF', '0', 0].map((off) => ['checkbox', off, false]),
    ...['True', 'yes', 1].map((on) => ['switch', on, true]),
  ]) {
    it(`reads ${JSON.stringify(given)} in a ${kind} field`, async () => {
      const { sent, errors } = await roundTrip({ type: kind }, given);
      expect([sent, errors]).to.eql([[{ a: read }], []]);
    });
  }

  for (const [config, given, isMalformed] of [
    [{ type: 'number' }, '1,234', true],
    [{ type: 'date' }, '03/04/2026', true],
    [{ type: 'date', range: true }, ['2026-03-04', null], true],
    [{ type: 'time' }, 'noon', true],
    [{ type: 'file' }, '/cv.pdf', true],
    [{ type: 'number' }, '9007199254740993'],
    [{ type: 'text' }, 'a\nb'],
    [{ type: 'text' }, { en: 'a' }],
    ...['select', 'combobox', 'radio'].map((kind) => [{ type: kind }, 'old']),
    [{ type: 'select', multiple: true }, ['old', 'p']],
    [{ type: 'checkboxes' }, ['old', 'p']],
  ]) {
    it(`passes on ${JSON.stringify(given)}, which a ${config.type} field cannot show`, async () => {
      const { sent, errors } = await roundTrip(config, given);
      expect(sent).to.eql([{ a: given }]);
      expect(errors.map((error) => error.includes('field "a"'))).to.eql(isMalformed ? [true] : []);
    });
  }

  it('lets an edit replace such a value', async () => {
    const { form, sent } = await roundTrip({ type: 'number' }, '1,234');
    await fill(form, 'a', '5');
    await press('Backspace', 'Enter');
    expect(sent[1]).to.eql({ a: null });
  });

  it("does not keep the last record's file in place of a URL", async () => {
    const { form, sent } = await roundTrip({ type: 'file' }, new File(['a'], 'a.txt'));
    await loggedErrors(() => set(form, { value: { a: '/cv.pdf' } }));
    form.requestSubmit();
    expect([sent[1], field(form, 'a').files.length]).to.eql([{ a: '/cv.pdf' }, 0]);
  });

  it('keeps an unknown choice when options arrive, and drops it when an edit changes them', async () => {
    const fields = (cases) => [
      { name: 'country', type: 'select', options: ['fr', 'de'] },
      { name: 'city', type: 'select', options: { field: 'country', cases } },
    ];
    const { form, sent } = await build(fields({}), { value: { country: 'fr', city: 'Old' } });
    await set(form, { fields: fields({ fr: ['Lyon'], de: ['Bonn'] }) });
    form.requestSubmit();
    form.focus();
    await press('d');
    form.requestSubmit();
    expect(sent.map(({ city }) => city)).to.eql(['Old', null]);
  });

  it('drops a choice that options lack after they have been fetched anew', async () => {
    const fields = (options) => [{ name: 'a', type: 'select', options }];
    const { form, sent } = await build(fields([1]), { value: { a: '1' } });
    for (const options of [[], [2]]) await set(form, { fields: fields(options) });
    form.requestSubmit();
    expect(sent).to.eql([{ a: null }]);
  });

  for (const kind of ['date', 'time', 'number', 'combobox']) {
    for (const keys of [[], ['Tab']]) {
      it(`clears a ${kind} field's unreadable text for another record [${keys}]`, async () => {
        const fields = [{ name: 'a', type: kind, options: ['One'] }];
        const { form } = await build(fields, { value: { id: 1, a: null } });
        await fill(form, 'a', 'zz');
        await press(...keys);
        await set(form, { value: { id: 2, a: null } });
        expect([input(form, 'a').value, form.dirty, form.checkValidity()]).to.eql([
          '',
          false,
          true,
        ]);
      });
    }
  }
});

describe('sash-form: late write-backs', () => {
  async function page(event = 'input', clone = (value) => value) {
    const value = { file: new File(['a'], 'a.txt') };
    const { form } = await build([{ name: 'a' }, { name: 'b' }], { value });
    const due = record(form, event, ({ detail }) => clone(detail.value));
    form.focus();
    return { form, due, echo: () => set(form, { value: due.shift() }) };
  }

  for (const [how, clone] of Object.entries({
    itself: undefined,
    'a clone': (v) => structuredClone(v),
  })) {
    it(`ignores a value that comes back late as ${how}, and then takes an earlier one`, async () => {
      const { form, due, echo } = await page('input', clone);
      await type('he');
      const [earlier] = due;
      for (const key of ['l', 'Backspace', 'l', 'l', 'o']) {
        await echo();
        await press(key);
      }
      while (due.length) await echo();
      expect([input(form, 'a').value, form.dirty]).to.eql(['hello', true]);
      await set(form, { value: earlier });
      expect(input(form, 'a').value).to.equal('h');
    });
  }

  it('ignores a late echo of change', async () => {
    const { form, echo } = await page('change');
    await press('a', 'b', 'Tab', 'c');
    await echo();
    expect([form.value.a, form.value.b]).to.eql(['ab', 'c']);
  });

  it('takes a new record amid echoes, and keeps it', async () => {
    const { form, due, echo } = await page();
    await type('abc');
    await echo();
    await set(form, { value: { a: 'New' } });
    while (due.length) await echo();
    expect([input(form, 'a').value, form.dirty]).to.eql(['New', false]);
  });

  it('lets an app that writes nothing back undo', async () => {
    const { form, due } = await page();
    await type('abc');
    for (const value of [due[1], due[0]]) {
      await set(form, { value });
      expect(input(form, 'a').value).to.equal(value.a);
    }
  });

  it('takes the first edit as an undo once the user has clicked a button', async () => {
    const { form, echo } = await page();
    const undo = Object.assign(document.createElement('button'), { textContent: 'Undo' });
    form.after(undo);
    await type('ab');
    await click(undo);
    await echo();
    expect([input(form, 'a').value, form.dirty]).to.eql(['a', true]);
  });

  it('ignores a first write-back that comes after the user has only left the fields', async () => {
    const { form, echo } = await page();
    await type('ab');
    await press('Tab', 'Tab');
    await echo();
    expect(input(form, 'a').value).to.equal('ab');
  });

  it('ignores a late value after the user has left, if the app has written back before', async () => {
    const { form, echo } = await page();
    await type('a');
    await echo();
    await type('bc');
    await press('Tab', 'Tab');
    await echo();
    expect(input(form, 'a').value).to.equal('abc');
  });

  it('ignores the value of an event that a debounced store reads later', async () => {
    const { form } = await build([{ name: 'a' }]);
    const events = record(form, 'input', (event) => event);
    await fill(form, 'a', 'abc');
    await set(form, { value: structuredClone(events[1].detail.value) });
    expect([input(form, 'a').value, form.dirty]).to.eql(['abc', true]);
  });

  it('takes any value from an app that has read none', async () => {
    const { form } = await build([{ name: 'a' }]);
    await fill(form, 'a', 'ab');
    await set(form, { value: { a: 'a' } });
    expect([input(form, 'a').value, form.dirty]).to.eql(['a', false]);
  });

  for (const clicks of [1, 2, 3]) {
    it(`follows an app that sets a checkbox on, off and on after ${clicks} clicks`, async () => {
      const { form } = await build([{ name: 'a', type: 'checkbox', label: 'A' }]);
      record(form, 'input change', ({ detail }) => detail.value);
      for (let count = 0; count < clicks; count++) await click(input(form, 'a'));
      for (const a of [true, false, true]) {
        await set(form, { value: { a } });
        expect([field(form, 'a').checked, form.value.a]).to.eql([a, a]);
      }
    });
  }
});

/** What the user is in the middle of outlasts a write-back and a validator's answer. */
import { day, daysIn, shown } from '../support/fields.js';
import { control, expect, mount, queuedTasks, until } from '../support/page.js';
import { click, press, type } from '../support/user.js';

async function focusedField(tag, attributes = '', content = '') {
  const page = await mount(`<form id="form" lang="en-US">
    <sash-${tag} id="it" label="It" ${attributes}>${content}</sash-${tag}></form>`);
  page.it.focus();
  return page;
}

function writeBack(field) {
  const { value } = field;
  field.value = value;
}

/** Each prepares a field, and returns what happens to it in the middle of the edit. */
const DISTURBANCES = {
  'a write-back in each input event': (field) => {
    field.addEventListener('input', () => writeBack(field));
    return queuedTasks;
  },
  'a later write-back': (field) => async () => {
    await queuedTasks();
    writeBack(field);
  },
  "a validator's answer": (field) => {
    let answer;
    field.validator = () => new Promise((resolve) => (answer = resolve));
    return () => (answer?.('Wrong'), queuedTasks());
  },
};

for (const [name, prepare] of Object.entries(DISTURBANCES)) {
  describe(`an unfinished edit and ${name}`, () => {
    for (const [tag, attributes, first, rest, value] of [
      ['number-input', '', '-', '50', '-50'],
      ['number-input', 'step="any"', '1.', '05', '1.05'],
      ['number-input', 'step="any"', '1.0', '5', '1.05'],
      ['date-picker', '', '3/4/', '2026', '2026-03-04'],
      ['date-picker', 'range', '3/4/2026 - ', '3/9/2026', ['2026-03-04', '2026-03-09']],
      ['time-input', '', '9:', '30', '09:30'],
      ['input', 'type="number" step="any"', '1.', '5', '1.5'],
      ['input', 'type="number"', '-', '50', '-50'],
      ['input', 'type="number"', '1e', '3', '1e3'],
      ['textarea', '', 'a ', 'b', 'a b'],
    ]) {
      // As in a native field, a script's '' clears bad input. Engines differ on whether `1.` is that.
      if (tag === 'input' && name === 'a later write-back') continue;

      it(`${first} in a ${tag} ${attributes}`, async () => {
        const { it } = await focusedField(tag, attributes);
        const disturb = prepare(it);
        await type(first);
        await disturb();
        await type(rest);
        expect(it.value).to.eql(value);
      });
    }

    for (const [tag, text] of [
      ['input', 'abc'],
      ['textarea', 'abc'],
      ['number-input', '1234'],
      ['date-picker', '3/4/'],
      ['time-input', '9:30'],
    ]) {
      it(`the caret in a ${tag}`, async () => {
        const { it } = await focusedField(tag);
        const disturb = prepare(it);
        await type(text);
        await press('Home', '1');
        await disturb();
        expect([shown(it), control(it).selectionStart]).to.eql([`1${text}`, 1]);
      });
    }

    it('half a range in a calendar', async () => {
      const { it } = await focusedField('date-picker', 'range value="2026-03-01,2026-03-02"');
      const disturb = prepare(it);
      await press('ArrowDown');
      await until(() => daysIn(it, 'day').length);
      await click(day(it, '2026-03-10'));
      await disturb();
      await click(day(it, '2026-03-12'));
      expect(it.value).to.eql(['2026-03-10', '2026-03-12']);
    });

    it("the place in a select's open list", async () => {
      const options = ['a', 'b', 'c'].map((each) => `<sash-option>${each}</sash-option>`);
      const { it } = await focusedField('select', '', options.join(''));
      const disturb = prepare(it);
      await press('Space', 'ArrowDown');
      await disturb();
      await press('ArrowDown', 'Enter');
      expect(it.value).to.equal('c');
    });

    it("a slider's thumb", async () => {
      const { it } = await focusedField('slider', 'range value="20,80"');
      const disturb = prepare(it);
      await press('Tab', 'ArrowUp');
      await disturb();
      await press('ArrowUp');
      expect(it.value).to.eql(['20', '82']);
    });
  });
}

describe('a script can clear text that has no value', () => {
  for (const [tag, attributes, how, clear] of [
    ['input', 'type="number"', "with ''", ({ it }) => (it.value = '')],
    ['number-input', '', 'with null', ({ it }) => (it.value = null)],
    ['number-input', '', "with a second ''", ({ it }) => (writeBack(it), writeBack(it))],
    ['number-input', '', 'with a reset', ({ form }) => form.reset()],
  ]) {
    it(`${how}, while the user is in a ${tag}`, async () => {
      const page = await focusedField(tag, attributes);
      await type('-');
      await queuedTasks();
      clear(page);
      await type('5');
      expect(page.it.value).to.equal('5');
    });
  }
});

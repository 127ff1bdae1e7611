/** What a password manager or the browser fills in. */
import { build, field } from '../../support/form-builder.js';
import { control, expect, mount, record, settle } from '../../support/page.js';
import { press, type } from '../../support/user.js';
import { OURS, events, freshen, same, stateOf } from './twins.js';

function listOf(file) {
  const transfer = new DataTransfer();
  transfer.items.add(file);
  return transfer.files;
}

const FILE = new File(['a'], 'a.txt', { type: 'text/plain' });

/** What is assigned to the native element of each kind. */
const FILLS = {
  input: { value: 'secret' },
  textarea: { value: 'Main Street 1' },
  number: { value: '1234' },
  scriptedDate: { value: '2026-03-04' },
  scriptedTime: { value: '21:30' },
  combobox: { value: 'b' },
  freeText: { value: 'Lyon' },
  select: { value: 'b' },
  slider: { value: '7' },
  checkbox: { checked: true },
  switch: { checked: true },
  radio: { checked: true },
  radioGroup: { checked: true },
  checkboxGroup: { checked: true },
  file: {
    get files() {
      return listOf(FILE);
    },
  },
};

/** The native element that a password manager finds. */
function nativeIn(it) {
  const host = it.querySelector('sash-radio, sash-checkbox') ?? it;
  return host.shadowRoot?.querySelector('input, textarea, select') ?? host;
}

function fill(it, properties, types = 'input change', init = { bubbles: true }) {
  const native = Object.assign(nativeIn(it), properties);
  for (const name of types.split(' ')) native.dispatchEvent(new Event(name, init));
}

const inForm = (kind) => (kit) =>
  `<form id="form">${kit[kind]('id="it" name="n" class="own-words" autocomplete="on" required')}<input id="next"></form>`;

const WAYS = {
  'events that stay in the shadow root': ['input change', { bubbles: true }],
  'events that do not bubble': ['input change', {}],
  'composed events': ['input change', { bubbles: true, composed: true }],
  'composed events that do not bubble': ['input change', { composed: true }],
  'input alone': ['input', { bubbles: true }],
  'change alone': ['change', { bubbles: true }],
  'change before input': ['change input', { bubbles: true }],
  'keys, and each event twice': ['keydown keyup input change input change', { bubbles: true }],
  'keys and change': ['keydown keyup change', { bubbles: true }],
};

for (const [kind, properties] of Object.entries(FILLS)) {
  describe(`${kind}: a password manager`, () => {
    for (const [way, [types, init]] of Object.entries(WAYS)) {
      for (const hasFocus of [false, true]) {
        same(
          `fills it with ${way}${hasFocus ? ', in focus' : ''}`,
          inForm(kind),
          async ({ it, form, next }) => {
            const log = record(form, 'input change', ({ type }) => [type, stateOf(it).data]);
            if (hasFocus) it.focus();
            // Whatever it fires, the app hears what it would of a well-made fill of a native control.
            if (it.shadowRoot) fill(it, properties, types, init);
            else fill(it, properties);
            await settle();
            freshen(it);
            const filled = [stateOf(it), [...log], !!it.open];
            next.focus();
            await settle();
            return [filled, log];
          },
        );
      }
    }

    same('fills in the same again after a reset', inForm(kind), async ({ it, form }) => {
      const log = record(form, 'input change');
      fill(it, properties);
      await settle();
      form.reset();
      fill(it, properties);
      await settle();
      return [stateOf(it).data, log];
    });
  });
}

describe('a password manager', () => {
  it('replaces what the user has begun to type, with no second change on leaving', async () => {
    const { it, form } = await mount(
      '<form id="form"><sash-input id="it" name="n"></sash-input><input></form>',
    );
    it.focus();
    await type('ad');
    const log = events(form, 'input change');
    fill(it, { value: 'ada' });
    await press('Tab');
    expect([it.value, log]).to.eql([
      'ada',
      ['input it true true false', 'change it true false false'],
    ]);
  });

  same('fires change although the app rewrites the text', inForm('input'), ({ it, form }) => {
    it.addEventListener('input', () => (it.value = it.value.toUpperCase()));
    const log = record(form, 'input change', ({ type }) => `${type} ${it.value}`);
    fill(it, { value: 'ada' });
    return log;
  });

  it('that clicks a checkbox and fires events too is heard once', async () => {
    const { it } = await mount('<sash-checkbox id="it"></sash-checkbox>');
    const log = record(it, 'input change');
    control(it).click();
    fill(it, { checked: true });
    await settle();
    expect([it.checked, log]).to.eql([true, ['input', 'change']]);
  });

  it('unchecks the other radio button', async () => {
    const { it, b } = await mount(
      '<sash-radio-group id="it" value="a"><sash-radio value="a"></sash-radio><sash-radio id="b" value="b"></sash-radio></sash-radio-group>',
    );
    fill(b, { checked: true });
    expect([it.value, it.firstElementChild.checked]).to.eql(['b', false]);
  });

  it('cannot empty a select that offers it no options', async () => {
    const { it } = await mount('<sash-select id="it"><sash-option>a</sash-option></sash-select>');
    fill(it, { value: 'a' });
    await settle();
    expect(it.value).to.equal('a');
  });

  it('makes a field invalid with text that it cannot read', async () => {
    const { it } = await mount('<sash-number-input id="it" value="5"></sash-number-input>');
    fill(it, { value: 'many' }, 'change');
    expect([it.value, it.validity.badInput]).to.eql(['', true]);
  });

  const options = ['a', 'b'];
  const FIELDS = [
    [{ type: 'password' }, FILLS.input, 'secret'],
    [{ type: 'textarea' }, FILLS.textarea, 'Main Street 1'],
    [{ type: 'number' }, FILLS.number, 1234],
    [{ type: 'date' }, FILLS.scriptedDate, '2026-03-04'],
    [{ type: 'time' }, FILLS.scriptedTime, '21:30'],
    [{ type: 'combobox', options }, FILLS.combobox, 'b'],
    [{ type: 'select', options, autocomplete: 'country' }, FILLS.select, 'b'],
    [{ type: 'checkbox' }, FILLS.checkbox, true],
    [{ type: 'radio', options }, FILLS.radio, 'a'],
    [{ type: 'file' }, FILLS.file, FILE],
  ];
  for (const [description, properties, value] of FIELDS) {
    for (const types of ['input change', 'input', 'change']) {
      it(`fills a ${description.type} of sash-form with ${types}`, async () => {
        const { form } = await build([{ name: 'n', required: true, ...description }]);
        const log = record(form, 'input change');
        fill(field(form, 'n'), properties, types);
        await settle();
        expect([form.value.n, form.checkValidity(), log]).to.eql([
          value,
          true,
          ['input', 'change'],
        ]);
      });
    }
  }
});

describe('formStateRestoreCallback', () => {
  /** What the browser gives, and what is then submitted, if that is not the same. */
  const GIVEN = [
    ['input', 'Ada'],
    ['input', '["a"]'],
    ['input', '12'],
    ['textarea', 'null'],
    ['number', '-12'],
    ['number', '1,234', '1234'],
    ['date', '2026-03-04'],
    ['date', 'March 4, 2026', '2026-03-04'],
    ['time', '21:30'],
    ['scriptedCalendar', '2026-03-04'],
    ['select', 'b'],
    ['select', 'B', 'b'],
    ['multiple', 'b'],
    ['combobox', 'b'],
    ['freeText', 'Lyon'],
    ['slider', '7'],
    ['checkbox', 'on'],
    ['switch', 'true', 'on'],
    ['radio', 'on'],
    ['radioGroup', 'on'],
    ['checkboxGroup', 'on'],
    ['rating', '3'],
    ['file', FILE, 'a.txt'],
  ];
  const submitted = (form) => new FormData(form).getAll('n').map((each) => each.name ?? each);

  async function page(kind, attributes = '') {
    const all = await mount(
      `<form id="form" lang="en">${OURS[kind](`id="it" name="n" ${attributes}`)}</form>`,
    );
    return { ...all, log: record(all.form, 'input change') };
  }

  for (const [kind, given, expected = given] of GIVEN) {
    it(`of ${kind} takes ${given.name ?? given} from autofill, as an edit`, async () => {
      const { it, form, log } = await page(kind, 'required');
      it.formStateRestoreCallback(given, 'autocomplete');
      await settle();
      expect([submitted(form), it.validity.valid, log]).to.eql([
        [expected],
        true,
        ['input', 'change'],
      ]);
    });
  }

  for (const [kind, given] of new Map(GIVEN)) {
    it(`of ${kind} leaves alone what is not for it`, async () => {
      const { it, form, log } = await page(kind);
      const before = submitted(form);
      it.formStateRestoreCallback(kind === 'file' ? 'a.txt' : FILE, 'autocomplete');
      for (const state of ['not JSON', 'null', '["other-tag","b"]', FILE, new FormData(), null]) {
        it.formStateRestoreCallback(state, 'restore');
      }
      it.disabled = true;
      it.formStateRestoreCallback(given, 'autocomplete');
      it.disabled = false;
      await settle();
      expect([submitted(form), log]).to.eql([before, []]);
    });
  }

  for (const kind of [
    'select',
    'slider',
    'checkbox',
    'radioGroup',
    'checkboxGroup',
    'scriptedCalendar',
  ]) {
    it(`of ${kind} makes no value of text that stands for none`, async () => {
      const { it, form, log } = await page(kind);
      it.formStateRestoreCallback(new Map(GIVEN).get(kind), 'autocomplete');
      const before = submitted(form);
      it.formStateRestoreCallback('nonsense', 'autocomplete');
      expect([submitted(form), log]).to.eql([before, ['input', 'change']]);
    });
  }

  it('opens the stored tag and value, with no event', async () => {
    const { it, log } = await page('multiple');
    it.formStateRestoreCallback('["sash-select",["a","c"]]', 'restore');
    expect([it.value, log]).to.eql([['a', 'c'], []]);
  });
});

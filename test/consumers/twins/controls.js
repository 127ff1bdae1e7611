/**
 * Each control of the manifest beside its native twin. A control that is not listed here is taken
 * for a checkbox if it has `checked`, and else for a text field.
 *
 * A twin has the model's `start`, a value that the app will `set`, and the one that makes it `empty`.
 * Its `native` and `ours` each have the `elements` that are bound to the model, and the keys of an
 * `edit` that ends in the same value from any state. `wrong` keys make a value that a constraint refuses.
 * An element `binds` its model as:
 *
 * - `text`, `select`: a string, through `value`
 * - `number`: a number, through `value`
 * - `multiple`: an array of strings, through `value`
 * - `checked`: a boolean
 * - `radio`: a string, which is the `value` of the one that is checked
 * - `member`: an array, which has the `value` of each that is checked
 * - `files`: an array of files
 */
import { readFileSync } from 'node:fs';
import { readElements } from '../../../scripts/build/typings/elements.js';

const CHOICES = ['a', 'b', 'c'];

const element = (tag, binds, attributes = '', content = '') => ({
  tag,
  binds,
  attributes,
  content,
});
const children = (tag) =>
  CHOICES.map((each) => `<${tag} value="${each}">${each}</${tag}>`).join('');
const members = (tag, binds, type) =>
  CHOICES.map((value) => ({ ...element(tag, binds, `type="${type}" value="${value}"`), value }));
const retype = (text) => ['Control+a', ...text];

/** Both sides are one element, and take the same keys. */
const alike = (tag, native, { binds = 'text', attributes = 'required', type = '', ...twin }) => ({
  empty: null,
  ...twin,
  native: { elements: [element(native, binds, `${type} ${attributes}`)], edit: twin.edit },
  ours: { elements: [element(tag, binds, attributes)], edit: twin.edit },
});

const text = (tag, native = 'input') =>
  alike(tag, native, { start: 'Ada', set: 'Grace', edit: retype('Mary') });

const checkbox = (tag) => ({
  ...alike(tag, 'input', {
    binds: 'checked',
    attributes: 'type="checkbox" required',
    start: false,
    set: false,
    edit: ['Space'],
  }),
  empty: false,
});

/** A native date or time has a tab stop for each of its parts. To a user, ours are text fields. */
const typed = (start, set, entry) => (tag) =>
  alike(tag, 'input', { start, set, edit: retype(entry) });

const select = (tag, edit) => ({
  start: 'a',
  set: 'b',
  empty: '',
  native: {
    elements: [
      element('select', 'select', 'required', `<option value=""></option>${children('option')}`),
    ],
    edit: ['c'],
  },
  ours: {
    elements: [
      element(
        tag,
        'select',
        'required',
        `<sash-option value=""></sash-option>${children('sash-option')}`,
      ),
    ],
    edit,
  },
});

const radios = (elements) => ({
  start: 'a',
  set: 'a',
  empty: null,
  native: { elements: members('input', 'radio', 'radio'), edit: ['ArrowDown'] },
  ours: { elements, edit: ['ArrowDown'] },
});

/** Each gives the twins of a tag, by their names. */
const TWINS = {
  'sash-textarea': (tag) => ({ textarea: text(tag, 'textarea') }),
  'sash-number-input': (tag) => ({
    number: alike(tag, 'input', {
      binds: 'number',
      type: 'type="number"',
      attributes: 'required min="1" max="99"',
      start: 2,
      set: 10,
      edit: retype('42'),
      wrong: retype('-50'),
    }),
  }),
  'sash-slider': (tag) => ({
    slider: alike(tag, 'input', {
      binds: 'number',
      type: 'type="range"',
      attributes: '',
      start: 40,
      set: 75,
      edit: ['End', 'ArrowLeft'],
    }),
  }),
  'sash-date-picker': (tag) => ({ date: typed('2026-03-04', '2026-12-09', '2027-07-14')(tag) }),
  'sash-time-input': (tag) => ({ time: typed('12:00', '13:30', '21:45')(tag) }),
  'sash-calendar': (tag) => ({
    calendar: {
      ...typed('2026-03-02', '2026-03-03', '2026-03-04')(tag),
      // From any day, a year on leads to `max`.
      ours: {
        elements: [element(tag, 'text', 'required max="2026-03-04"')],
        edit: ['Shift+PageDown', 'Enter'],
      },
    },
  }),
  'sash-select': (tag) => ({
    select: select(tag, ['c']),
    multiple: {
      start: [],
      set: ['b', 'c'],
      empty: [],
      // A native one is a list that is always open, where a key selects one option alone.
      native: {
        elements: [element('select', 'multiple', 'multiple required', children('option'))],
        edit: ['Home'],
      },
      ours: {
        elements: [element(tag, 'multiple', 'multiple required', children('sash-option'))],
        edit: ['Enter', 'Home', 'Enter', 'Escape'],
      },
    },
  }),
  'sash-combobox': (tag) => ({ combobox: select(tag, [...retype('c'), 'Enter']) }),
  'sash-radio': (tag) => ({ radios: radios(members(tag, 'radio', 'radio')) }),
  'sash-radio-group': (tag) => ({
    radioGroup: radios([element(tag, 'select', '', children('sash-radio'))]),
  }),
  'sash-checkbox-group': (tag) => ({
    checkboxGroup: {
      start: [],
      set: ['b', 'c'],
      empty: [],
      native: { elements: members('input', 'member', 'checkbox'), edit: ['Space'] },
      ours: {
        elements: [element(tag, 'multiple', '', children('sash-checkbox'))],
        edit: ['Space'],
      },
    },
  }),
  'sash-file-input': (tag) => ({
    // A native one cannot be given files by a template, so the app sets none.
    file: alike(tag, 'input', { binds: 'files', type: 'type="file"', start: [], empty: undefined }),
  }),
};

const has = (control, name) => control.fields.some((field) => field.name === name);

function twinsOf(control) {
  const { tagName: tag } = control;
  const name = control.name.replace(/^Sash./, (start) => start.at(-1).toLowerCase());
  return TWINS[tag]?.(tag) ?? { [name]: has(control, 'checked') ? checkbox(tag) : text(tag) };
}

const manifest = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
const controls = readElements(manifest).filter((each) => has(each, 'required'));

/** The twins by their names. */
export const twins = Object.assign({}, ...controls.map(twinsOf));

/** What an app renders: a `<form>` with this `id` for each side of each twin, whose model has that key. */
export const forms = Object.entries(twins).flatMap(([name, twin]) =>
  ['native', 'ours'].map((side) => ({
    id: `${name}_${side}`,
    start: twin.start,
    isNative: side === 'native',
    elements: twin[side].elements,
  })),
);

/** The source of an object with the first value of each form. */
export const START = JSON.stringify(Object.fromEntries(forms.map(({ id, start }) => [id, start])));

/** Writes an element of a form, with the `bindings` of a framework. */
export function markup({ tag, attributes, content }, id, bindings) {
  const start = `<${tag} name="${id}" ${attributes} ${bindings}`;
  return tag === 'input' ? `${start} />` : `${start}>${content}</${tag}>`;
}

/** Every kind of control, and how a script and a user change one. A new control adds a line here. */
import { paste } from '../../support/fields.js';
import { chooseFiles, press } from '../../support/user.js';

const text = {
  read: (control) => control.value,
  write: (control) => (control.value = 'set'),
  edit: () => press('End', 'x'),
};

/** A group holds its checkedness in its member. */
const member = (control) => control.querySelector('sash-radio, sash-checkbox') ?? control;

const checkable = {
  read: (control) => member(control).checked,
  write: (control) => (member(control).checked = true),
  edit: () => press('Space'),
};

const select = {
  read: (control) => [...control.selectedOptions].map(({ value }) => value),
  write: (control) => (control.value = 'b'),
  edit: () => press('c'),
  opensPicker: true,
};

const inOwnWords = (value, edit) => ({
  ...text,
  attributes: 'class="own-words"',
  write: (control) => (control.value = value),
  edit,
});

const file = {
  read: (control) => [control.value, ...[...control.files].map(({ name }) => name)],
  write: (control) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['set'], 'set.txt'));
    control.files = transfer.files;
  },
  edit: (control) =>
    chooseFiles(control, [new File(['chosen'], `after-${control.files[0]?.name ?? 'none.txt'}`)]),
  opensPicker: true,
};

export const CONTROLS = {
  input: { ...text, selects: true },
  textarea: { ...text, selects: true },
  checkbox: checkable,
  switch: checkable,
  radio: checkable,
  radioGroup: { ...checkable, isGroup: true, attributes: 'class="radio-group"' },
  checkboxGroup: { ...checkable, isGroup: true, attributes: 'class="checkbox-group"' },
  select,
  // A native one is a list that is always open, where an arrow selects.
  multiple: {
    ...select,
    edit: (control) =>
      control.shadowRoot ? press('Enter', 'Enter', 'Escape') : press('ArrowDown'),
  },
  slider: { ...text, write: (control) => (control.value = '7'), edit: () => press('ArrowUp') },
  combobox: {
    ...inOwnWords('b', (control) =>
      control.shadowRoot ? press('Control+a', 'c', 'Enter') : press('c'),
    ),
    opensPicker: true,
  },
  freeText: text,
  // Engines disagree on where Up leads from above `max`, and with no step.
  number: inOwnWords(
    '7',
    (control) => control.validity.rangeOverflow || control.step === 'any' || press('ArrowUp'),
  ),
  date: inOwnWords('2026-01-02', (control) => paste(control, '2026-03-04')),
  time: inOwnWords('01:02', (control) => paste(control, '21:30')),
  calendar: inOwnWords('2026-01-02', (control) => {
    // Its `max` is where a year on leads.
    if (control.shadowRoot) return press('Shift+PageDown', 'Enter');
    return control.value === '2026-03-04' || paste(control, '2026-03-04');
  }),
  // The control that the manual builds on `ValueControl`.
  rating: {
    ...text,
    write: (control) => (control.value = '2'),
    edit: (control) =>
      control.shadowRoot ? press('End') : control.value === '5' || paste(control, '5'),
  },
  file,
  button: { ...text, edit: () => press('Space') },
};

/** Declares the tests of `suite` for each control. Its `markup` writes one with the id `it`. */
export function forEachControl(title, suite) {
  for (const [kind, control] of Object.entries(CONTROLS)) {
    const markup = (kit, more = '') => kit[kind](`id="it" ${control.attributes ?? ''} ${more}`);
    describe(`${kind}: ${title}`, () => suite({ ...control, kind, markup }));
  }
}

/** What the property test may do to each kind of control. */
import * as fc from 'fast-check';
import { press } from '../../support/user.js';
import { CONTROLS } from './controls.js';

const IS_FIREFOX = navigator.userAgent.includes('Firefox');
const IS_WEBKIT = navigator.vendor.startsWith('Apple');

const operation = (name, apply) => ({ name, apply, toString: () => name });

/** One operation for each of `values`. */
const each = (name, values, apply) =>
  fc.constantFrom(
    ...values.map((value) =>
      operation(`${name}(${JSON.stringify(value)})`, (page) => apply(page, value)),
    ),
  );

/** Operations that are named by their own source. */
const oneOf = (...actions) =>
  fc.constantFrom(
    ...actions.map((action) => operation(String(action).replace(/\s+/g, ' '), action)),
  );

function setAttribute(element, name, value) {
  if (value === null) element?.removeAttribute(name);
  else element?.setAttribute(name, value);
}

const attribute = (name, ...values) =>
  each(`@${name}`, [null, ...values], ({ it }, value) => setAttribute(it, name, value));

const property = (name, ...values) =>
  each(`.${name}`, values, ({ it }, value) => void (it[name] = value));

/** Chromium ignores `blur()` on a native input that has become a date while it had focus. */
function leave({ it, after }) {
  if (it.contains(document.activeElement)) after.focus();
}

/** After a failed check, Firefox moves a native caret to the end of a default. HTML does not. */
function settleCaret(it) {
  if (IS_FIREFOX && typeof it.selectionStart === 'number') it.setSelectionRange(0, 0);
}

const COMMON = [
  each('name', ['n', 'm', '', null], ({ it }, name) => {
    // Engines find no native radio button missing its value unless it has a name. A group is.
    if (name || !it.matches('.radio-group')) setAttribute(it, 'name', name);
  }),
  each('form', ['other', 'form', 'none', null], ({ it }, id) => {
    // Firefox leaves the validity of a native radio button stale when that attribute changes.
    if (!it.matches('[type=radio], sash-radio, sash-radio-group')) setAttribute(it, 'form', id);
  }),
  attribute('required', ''),
  // Chromium blurs a custom element at once when it is disabled, and a native one a frame later.
  each('disabled', [true, false, false], (page, on) => void (leave(page), (page.it.disabled = on))),
  each(
    'fieldset.disabled',
    [true, false, false],
    (page, on) => void (leave(page), (page.set.disabled = on)),
  ),
  each('setCustomValidity', ['No', '', ''], ({ it }, text) => it.setCustomValidity(text)),
  each('move', ['set', 'set', 'other', 'root'], (page, id) => {
    // Firefox does not focus a native control again that was moved after it showed its message.
    if (IS_FIREFOX) leave(page);
    page[id].append(page.it);
  }),
  each('reset', ['form', 'other'], (page, id) => {
    // Firefox fires `change` on leaving a native textarea that was reset while it had focus.
    if (page.it.type === 'textarea') leave(page);
    page[id].reset();
    settleCaret(page.it);
  }),
  oneOf(
    ({ it }) => it.checkValidity(),
    ({ it }) => it.reportValidity(),
    ({ form }) => form.checkValidity(),
    ({ form }) => form.requestSubmit(),
    ({ it }) => it.focus(),
    ({ after }) => after.focus(),
  ),
];

const TEXTS = ['', 'a', 'a@b', ' 12 ', '7', '2026-03-04', 'x\ny'];

const TEXT = [
  property('value', ...TEXTS, null, undefined, 3),
  // Firefox fires `change` for a native textarea that these two edit while it has focus.
  each('defaultValue', TEXTS, ({ it }, text) => {
    it.blur();
    if (it.defaultValue !== text) it.defaultValue = text;
    settleCaret(it);
  }),
  attribute('readonly', ''),
  attribute('minlength', '3', 'x'),
  attribute('maxlength', '2', '20'),
  oneOf(
    ({ it }) => it.setSelectionRange(1, 2),
    // Chromium edits a stale text if a new default has not been painted.
    ({ it }) => (it.blur(), (it.value += ''), it.setRangeText('z', 0, 1, 'end')),
  ),
];

const NUMERIC = [
  attribute('min', '5', '20', 'x'),
  attribute('max', '10', '-1'),
  attribute('step', '3', 'any', '0.5'),
  property('valueAsNumber', 4, 100, NaN),
  oneOf(
    ({ it }) => it.stepUp(),
    ({ it }) => it.stepDown(2),
  ),
];

/** Firefox stops a radio button from following its default sooner than HTML does, so it resets. */
function setDefault({ form }, control, checked) {
  const isRadio = control.type === 'radio';
  if (form || !isRadio) setAttribute(control, 'checked', checked);
  if (isRadio) form?.reset();
}

const CHECKABLE = [
  each('@checked', ['', null], ({ it }, on) => setDefault(it, it, on)),
  attribute('value', 'v', ''),
  property('checked', true, false, null, 1),
  oneOf(
    ({ it }) => it.click(),
    ({ it }) => {
      const cancel = (event) => event.preventDefault();
      it.addEventListener('click', cancel);
      it.click();
      it.removeEventListener('click', cancel);
    },
  ),
];

const memberOf = (it) => it.firstElementChild ?? it;

const GROUP = [
  each('member.checked', [true, false], ({ it }, on) => void (memberOf(it).checked = on)),
  each('member@checked', ['', null], ({ it }, on) => setDefault(it, memberOf(it), on)),
  each('member@value', ['v', null], ({ it }, text) => setAttribute(memberOf(it), 'value', text)),
  oneOf(({ it }) => memberOf(it).click()),
];

const PLACES = [0, 1, 3];
const onOption = (name, apply) =>
  each(`option.${name}`, PLACES, ({ it }, index) => void (it.item(index) && apply(it.item(index))));

/** A new option never has an old value, which ours would remember. */
function addOption({ it, kit }, where, attributes = '') {
  it.dataset.added = Number(it.dataset.added ?? 0) + 1;
  it.insertAdjacentHTML(where, kit.option(attributes, `new${it.dataset.added}`));
}

/** Where all options are disabled, WebKit selects the first, against HTML. */
function mustStay(option) {
  const enabled = [...option.parentNode.options].filter(({ disabled }) => !disabled);
  return IS_WEBKIT && enabled.length === 1 && enabled[0] === option;
}

const SELECT = [
  each('.value', ['a', 'c', '', 'none', null, 1], ({ it }, value) => {
    it.value = value;
    // Or ours, unlike a native select, would wait for an option with that value.
    if (it.selectedIndex < 0) it.selectedIndex = -1;
  }),
  onOption('rename', (option) => (option.value += '+')),
  property('selectedIndex', ...PLACES, -1, 9),
  onOption('select', (option) => (option.selected = true)),
  onOption('deselect', (option) => (option.selected = false)),
  // Engines disagree on when an option stops following its default, so this one resets.
  onOption('toggleDefault', (option) => {
    if (option.form) option.toggleAttribute('selected');
    option.form?.reset();
  }),
  onOption('toggleDisabled', (option) => mustStay(option) || option.toggleAttribute('disabled')),
  onOption('remove', (option) => mustStay(option) || option.remove()),
  each('add', ['afterbegin', 'beforeend'], addOption),
  oneOf((page) => addOption(page, 'beforeend', 'selected')),
];

const bounded = (low, middle, high, steps) => [
  property('value', low, middle, high, '', 'x', null),
  each('@value', [null, middle, 'x'], ({ it }, text) => {
    // Firefox finds bad input where a valid default gives way to a wrong one or to none.
    if (it.matches('input[type=date], input[type=time]')) setAttribute(it, 'value', '');
    setAttribute(it, 'value', text);
  }),
  attribute('min', low, middle, 'x'),
  attribute('max', middle, high),
  attribute('step', ...steps, 'any'),
  property('valueAsNumber', 0, 60_000, NaN),
  oneOf(
    ({ it }) => it.stepUp(),
    ({ it }) => it.stepDown(2),
    ({ it }) => [it.type, it.valueAsNumber],
  ),
];

const AS_DATE = [
  // Not `null`, which WebKit takes to mean the default.
  property('valueAsDate', new Date('2026-03-04T23:30Z')),
  oneOf(({ it }) => it.valueAsDate),
];

const DATE = [...bounded('2024-02-29', '2026-03-04', '2026-03-29', ['7']), ...AS_DATE];

const OWN = {
  input: [
    ...TEXT,
    ...NUMERIC,
    attribute('type', 'email', 'number', 'date', 'password'),
    attribute('pattern', '\\d+', '('),
  ],
  textarea: TEXT,
  checkbox: [...CHECKABLE, property('indeterminate', true, false)],
  switch: CHECKABLE,
  radio: [
    ...CHECKABLE,
    each('peer.checked', [true, false], ({ peer }, on) => void (peer.checked = on)),
    each('peer.required', [true, false], ({ peer }, on) => void (peer.required = on)),
  ],
  radioGroup: GROUP,
  checkboxGroup: GROUP,
  select: SELECT,
  multiple: SELECT,
  slider: [...NUMERIC, attribute('value', '8', 'x'), property('value', '6', '', null, 1000)],
  combobox: [property('value', 'a', 'c', '')],
  // What the user types is trimmed, by design.
  freeText: [property('value', 'a', '1 2 ', '', null, 3), attribute('readonly', '')],
  number: [...bounded('-1', '4.5', '20', ['3', '0.5']), attribute('readonly', '')],
  date: [property('value', '2026-01-02', '', null), attribute('readonly', '')],
  time: [property('value', '01:02', '', null), attribute('readonly', '')],
  calendar: [property('value', '2026-01-02', '', null)],
  rating: [property('value', '2', 4, '', null), attribute('value', '3'), attribute('readonly', '')],
  scriptedDate: DATE,
  scriptedCalendar: DATE,
  scriptedTime: [...bounded('01:02', '13:05:30', '22:00', ['900', '1']), ...AS_DATE],
  file: [property('value', '', 'x', null), oneOf(({ it }) => void CONTROLS.file.write(it))],
  button: [
    property('type', 'submit', 'reset', 'button'),
    attribute('value', 'v'),
    attribute('formnovalidate', ''),
    oneOf(({ it }) => it.click()),
  ],
};

export const SCRIPTED = Object.fromEntries(
  Object.entries(OWN).map(([kind, own]) => [kind, fc.oneof(fc.oneof(...COMMON), fc.oneof(...own))]),
);

const KEYS = {
  input: ['1', 'x', 'Backspace'],
  textarea: ['x', 'Enter', 'Backspace'],
  // One letter, because what two mean depends on the time between them.
  select: ['c'],
  multiple: ['Tab'],
  slider: ['ArrowUp', 'Home', 'PageDown'],
};

/** The user goes to the control, edits it if they can, and leaves it. */
export function byUser(kind) {
  const edits = KEYS[kind]?.map((key) => [key, () => press(key)]) ?? [];
  const ways = Object.fromEntries(edits.length ? edits : [['edit', CONTROLS[kind].edit]]);
  return each('user', Object.keys(ways), async ({ it, before }, way) => {
    before.focus();
    it.focus();
    if (it.contains(document.activeElement)) await ways[way](it);
    before.focus();
  });
}

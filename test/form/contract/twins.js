/** Runs a scenario on native elements and on ours, in one page, and compares what it observes. */
import { flags } from '../../support/fields.js';
import { byId, expect, queuedTasks, record } from '../../support/page.js';
import '../../support/star-rating.js';

const CHOICES = ['a', 'b', 'c'];

const tag =
  (name, fixed = '', fallback = '') =>
  (attributes = '', content = fallback) =>
    `<${name} ${attributes} ${fixed}>${name === 'input' ? '' : `${content}</${name}>`}`;

const options = (name) =>
  `<${name} value="">None</${name}>${CHOICES.map((each) => `<${name}>${each}</${name}>`).join('')}`;

/** Each kit writes the markup of each kind of control. A group of one stands for its member. */
export const NATIVE = {
  input: tag('input'),
  textarea: tag('textarea'),
  checkbox: tag('input', 'type="checkbox"'),
  switch: tag('input', 'type="checkbox"'),
  radio: tag('input', 'type="radio"'),
  radioGroup: tag('input', 'type="radio"'),
  checkboxGroup: tag('input', 'type="checkbox"'),
  select: tag('select', '', options('option')),
  multiple: tag('select', 'multiple', options('option')),
  option: tag('option'),
  optgroup: tag('optgroup'),
  slider: tag('input', 'type="range"'),
  combobox: tag('select', '', options('option')),
  freeText: tag('input'),
  number: tag('input', 'type="number"'),
  // A native date or time has a tab stop for each of its parts. To a user, ours are text fields.
  date: tag('input'),
  time: tag('input'),
  calendar: tag('input'),
  scriptedDate: tag('input', 'type="date"'),
  scriptedTime: tag('input', 'type="time"'),
  scriptedCalendar: tag('input', 'type="date"'),
  rating: tag('input'),
  file: tag('input', 'type="file"'),
  button: tag('button', 'type="submit"', 'Go'),
};

export const OURS = {
  input: tag('sash-input'),
  textarea: tag('sash-textarea'),
  checkbox: tag('sash-checkbox'),
  switch: tag('sash-switch'),
  radio: tag('sash-radio'),
  radioGroup: tag('sash-radio-group', '', '<sash-radio></sash-radio>'),
  checkboxGroup: tag('sash-checkbox-group', '', '<sash-checkbox></sash-checkbox>'),
  select: tag('sash-select', '', options('sash-option')),
  multiple: tag('sash-select', 'multiple', options('sash-option')),
  option: tag('sash-option'),
  optgroup: tag('sash-option-group'),
  slider: tag('sash-slider'),
  combobox: tag('sash-combobox', '', options('sash-option')),
  freeText: tag('sash-combobox', 'freetext'),
  number: tag('sash-number-input'),
  date: tag('sash-date-picker'),
  time: tag('sash-time-input'),
  calendar: tag('sash-calendar', 'max="2026-03-04"'),
  scriptedDate: tag('sash-date-picker'),
  scriptedTime: tag('sash-time-input'),
  scriptedCalendar: tag('sash-calendar'),
  rating: tag('star-rating'),
  file: tag('sash-file-input'),
  button: tag('sash-button', 'type="submit"', 'Go'),
};

/** The first place where two observations differ, which a whole diff would bury. */
function firstDifference(native, ours, path = '') {
  if (Object.is(native, ours)) return undefined;
  const here = `${path}: native ${JSON.stringify(native)}, ours ${JSON.stringify(ours)}`;
  if (![native, ours].every((each) => each && typeof each === 'object')) return here;
  if (native.length !== ours.length || native.valueOf() !== native) {
    return +native === +ours && native instanceof Date ? undefined : here;
  }
  for (const key of new Set([...Object.keys(native), ...Object.keys(ours)])) {
    const step = `${path}/${key}${native[key]?.after ? ` (${native[key].after})` : ''}`;
    const found = firstDifference(native[key], ours[key], step);
    if (found) return found;
  }
  return undefined;
}

export function expectSame(native, ours) {
  expect(native, 'The scenario observes nothing').not.to.equal(undefined);
  expect(ours, firstDifference(native, ours)).to.eql(native);
}

export async function compare(markup, observe) {
  const results = [];
  for (const kit of [NATIVE, OURS]) {
    const root = document.createElement('main');
    document.body.append(root);
    root.innerHTML = markup(kit);
    await queuedTasks();
    try {
      results.push(await observe({ root, ...byId(root) }, kit));
    } finally {
      root.remove();
    }
  }
  expectSame(...results);
}

export function same(name, markup, observe) {
  it(name, () => compare(markup, observe));
}

/** What `action` returns, or the name of what it throws. */
export function attempt(action) {
  try {
    return action();
  } catch (error) {
    return error.name;
  }
}

/** Looks before the first step and after each, without a pause in which a render could catch up. */
export function trace(look, ...steps) {
  const seen = [look()];
  for (const step of steps) {
    const thrown = attempt(() => void step());
    seen.push({ after: String(step), thrown, seen: look() });
  }
  return seen;
}

export { flags };

/** The id of an element, or of the group that it is a member of. */
export const idOf = (element) => element?.closest('[id]')?.id;

export const focusedId = () => idOf(document.activeElement);

/** Collects events, with their target and their reach. */
export const events = (target, types) =>
  record(target, types, ({ type, target, bubbles, composed, cancelable }) => {
    // Firefox's driver makes up the events of a file picker, with other flags than the real ones.
    const isPick = target.type === 'file' && /input|change/.test(type);
    return [type, idOf(target), bubbles, ...(isPick ? [] : [composed, cancelable])].join(' ');
  });

/** Collects `invalid` events, which do not bubble. */
export function invalidEvents(root) {
  const log = [];
  root.addEventListener('invalid', ({ target }) => log.push(target.id), true);
  return log;
}

/** Engines cache a native control's validity, and miss some changes. Ours gets no such help. */
export function freshen(control) {
  if (control.localName.includes('-')) return;
  control.toggleAttribute('required');
  control.toggleAttribute('required');
}

const entries = (form) =>
  [...new FormData(form)].map(([name, value]) =>
    value instanceof File ? [name, value.name, value.type, value.size] : [name, value],
  );

/** All that a form, a script and a style sheet can learn about a control. */
export function stateOf(control) {
  const { form } = control;
  // The browser's words for a checkbox do not fit a group, nor its notation that of a locale.
  const ownWords = control.matches('.checkbox-group, .own-words') && !control.validity.customError;
  return {
    data: form && entries(form),
    form: form?.id,
    listed: form && [...form.elements].flatMap(({ id }) => id || []),
    flags: flags(control),
    message: ownWords ? !!control.validationMessage : control.validationMessage,
    willValidate: control.willValidate,
    matches: [':disabled', ':enabled', ':invalid'].filter((each) => control.matches(each)),
    labels: control.isConnected && [...control.labels].map(({ id }) => id),
  };
}

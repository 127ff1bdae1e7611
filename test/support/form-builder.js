/** Builds a sash-form for a test, and looks into it. */
import { activeElement } from '../../src/dom/composed-tree.ts';
import { control, mount, part, record } from './page.js';
import { press, type } from './user.js';

/** Returns the form, the values that it submits, and what `mount` returns. */
export async function build(fields, properties = {}, markup = '<sash-form id="form"></sash-form>') {
  const page = await mount(markup);
  const { form } = page;
  await set(form, { fields, ...properties });
  return { ...page, sent: record(form, 'submit', (event) => event.detail.value) };
}

export async function set(form, properties) {
  Object.assign(form, properties);
  await form.updateComplete;
}

const cells = (form) => [...form.shadowRoot.querySelectorAll('[part~=field]')];
export const cell = (form, name) => cells(form).find(({ dataset }) => dataset.name === name);
export const names = (form) => cells(form).map(({ dataset }) => dataset.name);
export const field = (form, name) => cell(form, name)?.querySelector('[part~=control]');
export const input = (form, name) => control(field(form, name));

export const summary = (form) =>
  [...part(form, 'summary').querySelectorAll('p, li')].map((line) => line.textContent.trim());

/** The name of the field that has focus, or else the part or the tag. */
export function focusIn(form) {
  const active = form.shadowRoot.activeElement ?? activeElement();
  return active.closest('[part~=field]')?.dataset.name ?? active.part[0] ?? active.localName;
}

/** Replaces a field's text. */
export async function fill(form, name, text) {
  field(form, name).focus();
  input(form, name).select();
  await (text ? type(text) : press('Backspace'));
}

/** A validator whose answers the test gives. */
export function slowValidator() {
  const calls = [];
  const validate = (...args) =>
    new Promise((resolve, reject) => {
      calls.push({ value: args[0], signal: args.at(-1).signal, resolve, reject });
    });
  return { calls, validate };
}

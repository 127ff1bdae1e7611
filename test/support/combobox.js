/** Mounts a combobox, and reads what it shows. */
import { control, mount, part, record, submissions } from './page.js';

export const FRUIT = ['Apple', 'Apricot', 'Banana', 'Blood orange', 'Crème brûlée', 'Pineapple'];

export const items = (labels) => labels.map((label) => ({ value: label.toLowerCase(), label }));

/** The two ways to give it its options. */
export const WAYS = {
  children: (combobox, labels) => {
    combobox.innerHTML = items(labels)
      .map(({ value, label }) => `<sash-option value="${value}">${label}</sash-option>`)
      .join('');
  },
  options: (combobox, labels) => (combobox.options = items(labels)),
};

/** A form in which it has focus. `log` collects its `input` and `change`, `sent` the submissions. */
export async function comboboxPage(attributes = '', properties = {}) {
  const all = await mount(
    `<form id="form"><sash-combobox id="it" name="n" label="Fruit" ${attributes}></sash-combobox><button id="next">Go</button></form>`,
  );
  Object.assign(all.it, properties).focus();
  return { ...all, log: record(all.form, 'input change'), sent: submissions(all.form) };
}

const textOf = (element) => element?.textContent.trim();

export const rows = (combobox) =>
  [
    ...combobox.querySelectorAll('sash-option'),
    ...combobox.shadowRoot.querySelectorAll('[part=option]'),
  ].filter((row) => row.checkVisibility());

export const listed = (combobox) => rows(combobox).map(textOf);
export const text = (combobox) => control(combobox).value;
export const active = (combobox) => control(combobox).ariaActiveDescendantElement;
export const activeText = (combobox) => textOf(active(combobox));
export const spoken = (combobox) => textOf(combobox.shadowRoot.querySelector('[role=status]'));
export const chips = (combobox) =>
  [...combobox.shadowRoot.querySelectorAll('[part=chip]')].map(textOf);

/** The line that the list shows in place of options. */
export const notice = (combobox) =>
  [...part(combobox, 'status').children]
    .filter((slot) => !slot.hidden && !slot.parentElement.hidden)
    .map((slot) => textOf(slot.assignedElements()[0] ?? slot))
    .join();

/** Puts in text as a paste does, for characters that a driver has no keys for. */
export function paste(combobox, pasted) {
  control(combobox).select();
  document.execCommand('insertText', false, pasted);
}

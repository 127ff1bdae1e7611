/** Looks at and edits the fields that show their value as the locale writes it. */
import { control } from './page.js';
import { press, type } from './user.js';

/** The text in the field, with plain spaces: engines differ in which ones `Intl` writes. */
export const shown = (field) => control(field).value.replace(/\s/g, ' ');

/** Types `text` in place of what the field holds. */
export async function retype(field, text) {
  field.focus();
  field.select();
  await (text ? type(text) : press('Backspace'));
}

/** As a paste does, it puts in text that no key of the test's keyboard has. */
export function paste(field, text) {
  field.focus();
  field.select();
  document.execCommand('insertText', false, text);
}

export const flags = (field) =>
  Object.keys(ValidityState.prototype).filter((flag) => field.validity[flag]);

export const day = (host, date) => host.shadowRoot.querySelector(`[data-date="${date}"]`);

export const focusedDay = (host) => host.shadowRoot.activeElement?.dataset.date;

/** The dates of the days that are this part. */
export const daysIn = (host, part) =>
  [...host.shadowRoot.querySelectorAll(`[part~="${part}"]`)].map((each) => each.dataset.date);

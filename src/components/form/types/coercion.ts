/** Turns the forms in which databases and APIs give values into those that the controls take. */
import { isBlank, listOf, textOf } from '../../../form-builder/data.js';

const trimmed = (value: unknown): string => textOf(value).trim();

/** A `Date` counts in UTC, as for `valueAsDate`. Of a timestamp, the date is taken as written. */
export const dayOf = (value: unknown): string =>
  trimmed(value instanceof Date ? value.toJSON() : value).replace(/(T| +\d\d?:).*/, '');

/** HTML wants two digits for the hour, and no more than three after the seconds. */
export const timeOf = (value: unknown): string =>
  trimmed(value)
    .replace(/^\d:/, '0$&')
    .replace(/(\.\d{3})\d+$/, '$1')
    .replace(/(:\d\d:\d\d)\.0+$/, '$1');

/** `1,234` is left alone, since it is one number in English and another in German. */
export const numberOf = (value: unknown): string =>
  trimmed(value).replace(/^\+(?=[\d.])|(?<=^[+-]?\d+)\.$/g, '');

export const isOn = (value: unknown): boolean =>
  !isBlank(value) && !/^(0|f|false|n|no|off|)$/i.test(trimmed(value));

/** Call it after a write. The form logs what it throws, with the field's name. */
export function checkShown(control: { value: unknown }, value: unknown, example: string): void {
  if (!isBlank(control.value) || !listOf(value).some(trimmed)) return;
  throw new TypeError(`"${textOf(value)}" cannot be shown. Give a value such as ${example}`);
}

/**
 * The one rule of all notations: every character is accounted for, and where two readings remain
 * the text is refused.
 */

/** Why a text has no value. */
export type Refusal =
  | { cause: 'unreadable' }
  /** It is several cells or lines of a spreadsheet. */
  | { cause: 'cells' }
  /** `spelled` has two things that it can mean, each written so that it cannot be mistaken. */
  | { cause: 'ambiguous'; spelled: [string, string] }
  /** `sign` is not the field's unit or currency. */
  | { cause: 'unit'; sign: string }
  /** A date has no year, or what stands in its place may be a day or an hour. */
  | { cause: 'year' }
  /** The year is, or may be, one of another calendar. */
  | { cause: 'calendar' };

export type Reading = { value: string } | Refusal;

/** How one locale writes one kind of value. Values are in HTML's format. */
export interface Notation {
  format(value: string): string;
  read(text: string): Reading;
}

export const UNREADABLE: Refusal = { cause: 'unreadable' };

export const hasValue = (reading: Reading): reading is { value: string } => 'value' in reading;

/** The one value that all ways to read a text agree on, or else the best reason to refuse it. */
export function sole(readings: Reading[], spell: (value: string) => string): Reading {
  const [value, other] = new Set(readings.filter(hasValue).map((each) => each.value));
  if (value === undefined) return readings.find((each) => each !== UNREADABLE) ?? UNREADABLE;
  return other === undefined
    ? { value }
    : { cause: 'ambiguous', spelled: [spell(value), spell(other)] };
}

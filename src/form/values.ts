/** How many options a list can be given as data. */
export const MOST_OPTIONS = 100_000;

/** What a control with several values submits: one entry for each, under its name. */
export function entriesOf(name: string, values: readonly string[]): FormData {
  const data = new FormData();
  if (name) for (const value of values) data.append(name, value);
  return data;
}

/** What can be assigned to a `value` that may hold several. */
export type Values = string | number | readonly (string | number)[] | null | undefined;

export function toStrings(values: Values): string[] {
  return [values ?? []].flat().map(String);
}

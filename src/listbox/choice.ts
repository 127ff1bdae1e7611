/** An item of the `options` property. */
export interface OptionData {
  value: string | number;
  /** The default is the value. */
  label?: string;
  /** The heading that it goes under. */
  group?: string;
  disabled?: boolean;
  /** Whether it starts selected, and is selected again on reset. */
  selected?: boolean;
}

/** What a list knows of an option, be it an element or an item of `options`. */
export interface Choice {
  readonly value: string;
  readonly label: string;
  readonly defaultSelected: boolean;
  /** The heading that it goes under. */
  readonly group: string;
  /** A group need not have a heading. */
  readonly isGrouped: boolean;
  /** By its own attribute or by its group's. */
  readonly isDisabled: boolean;
  /** The item or the element that it stands for. */
  readonly data: OptionData;
  /** Whether it is selected, once a script or the user has had a say. Its default then has none. */
  picked?: boolean | undefined;
  /** Hears that it has been selected or deselected. */
  selectedChanged?(isSelected: boolean): void;
}

/** Splits a list into the stretches that go under one heading. A choice with none stands alone. */
export function runsOf<Row>(rows: readonly Row[], groupOf: (row: Row) => string): Row[][] {
  const runs: Row[][] = [];
  let group = '';
  for (const row of rows) {
    if (group && groupOf(row) === group) runs.at(-1)?.push(row);
    else runs.push([row]);
    group = groupOf(row);
  }
  return runs;
}

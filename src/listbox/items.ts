/** Options that are given as data. */
import { MOST_OPTIONS } from '../form/values.js';
import type { Choice } from './choice.js';
import { isGrouped } from './internal.js';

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

export interface DataChoice extends Choice {
  readonly group: string;
  /** The item that it was made from. */
  readonly data: OptionData;
}

/** The items of a group go together, where the first of them stands. Any other stands alone. */
export function runsOf(items: DataChoice[]): DataChoice[][] {
  const runs = new Map<unknown, DataChoice[]>();
  for (const item of items) {
    const key = item.group || item;
    const run = runs.get(key);
    if (run) run.push(item);
    else runs.set(key, [item]);
  }
  return [...runs.values()];
}

/** An item whose value is among `before` keeps its identity, and so its state. */
export function toItems(
  host: Element,
  options: readonly OptionData[],
  before: DataChoice[],
): DataChoice[] {
  const isOption = (option: Partial<OptionData> | null): boolean => option?.value != null;
  if (!Array.isArray(options) || !options.every(isOption)) {
    throw new TypeError(`<${host.localName}>: options must be an array of { value, label }`);
  }
  if (options.length > MOST_OPTIONS)
    throw new RangeError(`<${host.localName}>: over 100,000 options`);
  const former = new Map(before.toReversed().map((item) => [item.value, item]));
  const items = (options as OptionData[]).map((data) => {
    const value = String(data.value);
    const item = former.get(value);
    former.delete(value);
    return Object.assign(item ?? {}, {
      data,
      value,
      label: String(data.label ?? data.value),
      group: data.group ?? '',
      [isGrouped]: !!data.group,
      isDisabled: !!data.disabled,
      defaultSelected: !!data.selected,
    });
  });
  return runsOf(items).flat();
}

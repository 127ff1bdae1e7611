/** Options that are given as data. */
import { MOST_OPTIONS } from '../form/values.js';
import type { Choice, OptionData } from './choice.js';

export function toChoice(data: OptionData): Choice {
  return {
    data,
    value: String(data.value),
    label: String(data.label ?? data.value),
    group: data.group ?? '',
    isGrouped: !!data.group,
    isDisabled: !!data.disabled,
    defaultSelected: !!data.selected,
  };
}

/** The items of a group go together, where the first of them stands. */
function gatherGroups(items: Choice[]): Choice[] {
  const runs = new Map<unknown, Choice[]>();
  for (const item of items) {
    const key = item.group || item;
    const run = runs.get(key);
    if (run) run.push(item);
    else runs.set(key, [item]);
  }
  return [...runs.values()].flat();
}

/** An item whose value is among `before` keeps its identity, and so its state. */
export function toItems(
  host: Element,
  options: readonly OptionData[],
  before: readonly Choice[],
): Choice[] {
  const isOption = (option: Partial<OptionData> | null): boolean => option?.value != null;
  if (!Array.isArray(options) || !options.every(isOption)) {
    throw new TypeError(`<${host.localName}>: options must be an array of { value, label }`);
  }
  if (options.length > MOST_OPTIONS)
    throw new RangeError(`<${host.localName}>: over 100,000 options`);
  const former = new Map(before.toReversed().map((item) => [item.value, item]));
  const items = (options as OptionData[]).map((data) => {
    const item = toChoice(data);
    const known = former.get(item.value);
    former.delete(item.value);
    return known ? Object.assign(known, item) : item;
  });
  return gatherGroups(items);
}

/** Finds a control's entries among those of its form, which say nothing of where they came from. */

export type Entry = [name: string, value: FormDataEntryValue];

export interface Sources {
  control: Element;
  /** All of the form's, in tree order. */
  controls: Element[];
  /** How many entries a control that is not disabled has given. */
  countOf: (control: Element) => number;
}

export function isSameRun(a: Entry[], b: Entry[]): boolean {
  return a.length === b.length && hasRun(a, b, 0);
}

/** Whether `entries` has those of `run` from `start` on. */
function hasRun(entries: Entry[], run: Entry[], start: number): boolean {
  return run.every(([name, value], index) => {
    const entry = entries[start + index];
    return entry?.[0] === name && entry[1] === value;
  });
}

/** By HTML's control API. It is a guess for a custom element, and for a button that submits. */
export function entryCountOf(control: Element): number {
  if (control instanceof HTMLSelectElement)
    return [...control.selectedOptions].filter((each) => !each.matches(':disabled')).length;
  const { type = '', checked, files, value } = control as Partial<HTMLInputElement>;
  if (/^(submit|reset|button|fieldset|output)$/.test(type)) return 0;
  if (/^(checkbox|radio)$/.test(type)) return checked ? 1 : 0;
  return Array.isArray(value) ? value.length : Math.max(files?.length ?? 0, 1);
}

/**
 * Where the control's `run` of entries starts, or would if it has none. It is -1 if a listener has
 * taken them out. Where controls share a name, a server tells their values apart by their order.
 */
export function placeOfEntries(entries: Entry[], run: Entry[], sources: Sources): number {
  const { control, controls, countOf } = sources;
  const index = controls.indexOf(control);
  const counts = new Map<string | null, number>();
  for (const each of controls.slice(0, index)) {
    const name = each.getAttribute('name');
    if (!each.matches(':disabled')) counts.set(name, (counts.get(name) ?? 0) + countOf(each));
  }
  const laterNames = new Set(controls.slice(index).map((each) => each.getAttribute('name')));
  const isEarlier = entries.map(([name]) => {
    const count = counts.get(name) ?? 0;
    counts.set(name, count - 1);
    return count > 0 || !laterNames.has(name);
  });
  const firstLater = isEarlier.indexOf(false);
  const place = firstLater < 0 ? entries.length : firstLater;
  if (!run.length) return place;
  const starts = [...entries.keys()].filter((start) => hasRun(entries, run, start));
  return starts.find((start) => start >= place) ?? starts.at(-1) ?? -1;
}

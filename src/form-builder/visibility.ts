import { copy } from './data.js';
import type { FormValues } from './field.js';
import { putAt } from './paths.js';
import type { PlannedField } from './plan.js';

export interface Visibility {
  hidden: Set<PlannedField>;
  /** What rules see: the values, with those of hidden fields empty. */
  values: FormValues;
}

/** Hiding a field empties it for the rules, which may hide the next. This follows such chains. */
export function visibilityOf(
  fields: readonly PlannedField[],
  all: FormValues,
  emptyOf: (field: PlannedField) => unknown,
): Visibility {
  const without = (hidden: PlannedField[]): Visibility => {
    const values = copy(all);
    const copies = new Set();
    for (const field of hidden) putAt(values, field.name, emptyOf(field), copies);
    return { hidden: new Set(hidden), values };
  };
  const rounds: Visibility[] = [];
  let hidden: PlannedField[] = [];
  while (rounds.length <= fields.length) {
    const round = without(hidden);
    rounds.push(round);
    const next = fields.filter((field) => !field.visible(round.values));
    const repeated = rounds.findIndex(
      (each) => each.hidden.size === next.length && next.every((field) => each.hidden.has(field)),
    );
    hidden = next;
    if (repeated === rounds.length - 1) return round;
    if (repeated < 0) continue;
    rounds.splice(0, repeated);
    break;
  }
  // Fields that hide each other in turn are all shown, so that the user can settle it.
  return without(hidden.filter((field) => rounds.every((round) => round.hidden.has(field))));
}

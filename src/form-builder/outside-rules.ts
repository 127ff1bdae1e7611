import { isSame } from './data.js';
import type { FormValues } from './field.js';
import type { PlannedField, RuleKey } from './plan.js';
import type { Reader, WatchedValues } from './watched-values.js';

type Answer<Key extends RuleKey> = ReturnType<PlannedField[Key]>;

interface Asked {
  readonly field: PlannedField;
  readonly key: RuleKey;
  readonly answer: unknown;
}

const NOBODY: Reader = { onChange: () => undefined };

/**
 * The functions that have answered without reading a value, such as `() => user.isAdmin`. Nothing
 * tells when what they depend on changes, so each update asks them again.
 */
export class OutsideRules {
  readonly #values: WatchedValues;
  readonly #asked = new Map<string, Asked>();

  constructor(values: WatchedValues) {
    this.#values = values;
  }

  /** Asks any rule, and notes whether it is one of these. */
  ask<Key extends RuleKey>(field: PlannedField, key: Key, values: FormValues): Answer<Key> {
    const { reads } = this.#values;
    const answer = field[key](values) as Answer<Key>;
    if (!field.functions.includes(key)) return answer;
    const id = `${key} ${field.name}`;
    if (this.#values.reads === reads) this.#asked.set(id, { field, key, answer });
    else this.#asked.delete(id);
    return answer;
  }

  clear(): void {
    this.#asked.clear();
  }

  /** The fields with a rule that now answers otherwise, or has begun to read values. */
  outdated(isVisible: (name: string) => boolean): PlannedField[] {
    const isOutdated = ({ field, key, answer }: Asked, values: FormValues): boolean => {
      if (key !== 'visible' && !isVisible(field.name)) return false;
      const { reads } = this.#values;
      return !isSame(field[key](values), answer) || this.#values.reads !== reads;
    };
    if (!this.#asked.size) return [];
    return this.#values.watch(NOBODY, (values) =>
      [...this.#asked.values()].flatMap((each) => (isOutdated(each, values) ? each.field : [])),
    );
  }
}

import type { OutsideRules } from './outside-rules.js';
import type { PlannedField } from './plan.js';
import type { Reader, WatchedValues } from './watched-values.js';

/** Which fields are hidden. Hiding one empties it for the rules, which may hide the next. */
export class Visibility {
  readonly #values: WatchedValues;
  readonly #rules: OutsideRules;
  readonly #onToggle: (name: string) => void;
  readonly #hidden = new Set<string>();
  #readers = new Map<PlannedField, Reader>();
  /** The fields whose rule has to be asked again. */
  #stale = new Set<PlannedField>();

  /** `onToggle` has to bring `values` in line with a field that has been hidden or shown. */
  constructor(values: WatchedValues, rules: OutsideRules, onToggle: (name: string) => void) {
    this.#values = values;
    this.#rules = rules;
    this.#onToggle = onToggle;
  }

  has(name: string): boolean {
    return !this.#hidden.has(name);
  }

  /** Has the rules of these fields, and of no others, asked at the next `settle()`. */
  follow(fields: readonly PlannedField[]): void {
    for (const reader of this.#readers.values()) this.#values.forget(reader);
    this.#stale = new Set(fields);
    this.#readers = new Map(
      fields.map((field) => [field, { onChange: () => this.#stale.add(field) }]),
    );
  }

  askAgain(field: PlannedField): void {
    this.#stale.add(field);
  }

  /** Forgets what was hidden. Follow it with new values. */
  showAll(): void {
    this.#hidden.clear();
  }

  /**
   * Asks the rules in rounds, until nothing changes or a former state comes round again. To notice
   * that, it compares with the state after round 1, 2, 4, 8… (Brent's algorithm).
   */
  settle(): void {
    const differing = new Set<string>();
    const toggled = new Set<string>();
    for (let round = 1; this.#stale.size; round++) {
      const names = this.#wronglyShownOrHidden();
      for (const name of names) {
        this.#toggle(name);
        toggled.add(name);
        if (!differing.delete(name)) differing.add(name);
      }
      const isEndless = round > 4 * this.#readers.size;
      if (names.length && (!differing.size || isEndless)) {
        // Fields that hide each other in turn are all shown, so that the user can settle it.
        for (const name of toggled) if (!this.has(name)) this.#toggle(name);
        for (const field of this.#readers.keys())
          if (toggled.has(field.name)) this.#stale.add(field);
        return;
      }
      if (Number.isInteger(Math.log2(round))) for (const set of [differing, toggled]) set.clear();
    }
  }

  #wronglyShownOrHidden(): string[] {
    const stale = this.#stale;
    this.#stale = new Set();
    const isVisible = (field: PlannedField): boolean =>
      this.#values.watch(this.#readers.get(field) as Reader, (values) =>
        this.#rules.ask(field, 'visible', values),
      );
    return [...stale]
      .filter((field) => isVisible(field) !== this.has(field.name))
      .map(({ name }) => name);
  }

  #toggle(name: string): void {
    if (!this.#hidden.delete(name)) this.#hidden.add(name);
    this.#onToggle(name);
  }
}

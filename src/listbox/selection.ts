import type { Choice } from './choice.js';
import { picked } from './internal.js';

export interface SelectionRules {
  multiple: boolean;
  /** Whether the first option is selected when no other is. */
  picksFirst: boolean;
}

/**
 * Which options are selected. It follows HTML's selectedness algorithm, and adds one thing: values
 * that were assigned, or that the user chose, are remembered, and select the options that have them.
 */
export class Selection {
  /** Whether a script or the user has chosen since the last reset. */
  dirty = false;
  /** Values that were assigned, and that no option has had yet. */
  waiting: string[] = [];
  /** The values that were last assigned or chosen, in their order. */
  wanted: string[] = [];

  #choices: readonly Choice[] = [];
  #rules: SelectionRules = { multiple: false, picksFirst: false };
  #chosen = new Set<Choice>();
  /** Each known option, and whether it was selected by default when last seen. */
  #defaults = new Map<Choice, boolean>();
  /** Whether the wanted values came before their options, and so overrule those options' defaults. */
  #early = false;
  /** The option that is selected for being first. */
  #fallback: Choice | undefined;

  /** In the order of the list. */
  get chosen(): Choice[] {
    const chosen = this.#chosen;
    return chosen.size > 1 ? this.#choices.filter((each) => chosen.has(each)) : [...chosen];
  }

  has(choice: Choice): boolean {
    return this.#chosen.has(choice);
  }

  /** Whether a change to this option can change what is selected. */
  concerns(choice: Choice): boolean {
    return (
      this.has(choice) ||
      (choice[picked] ?? choice.defaultSelected) ||
      (this.#rules.picksFirst && !this.#chosen.size) ||
      this.wanted.includes(choice.value)
    );
  }

  /** Takes in the options and the rules as they are now. */
  update(choices = this.#choices, rules = this.#rules): void {
    const known = this.#defaults;
    let restructured =
      choices.length !== known.size || (rules.picksFirst && !this.#rules.picksFirst);
    this.#choices = choices;
    this.#rules = rules;
    this.#defaults = new Map(choices.map((choice) => [choice, choice.defaultSelected]));
    for (const choice of this.#chosen) {
      const stays = this.#defaults.has(choice) && (rules.picksFirst || choice !== this.#fallback);
      if (!stays) this.#chosen.delete(choice);
    }
    for (const [choice, byDefault] of this.#defaults) {
      if (!known.has(choice)) {
        restructured = true;
        if (choice[picked] ?? byDefault) this.#followDefault(choice, true, !this.#early);
      } else if (choice[picked] === undefined && byDefault !== known.get(choice)) {
        restructured ||= this.has(choice);
        this.#followDefault(choice, byDefault, true);
      }
    }
    this.#matchValues();
    if (restructured) this.#pickFirst();
    if (!rules.multiple && this.#chosen.size > 1) this.#chosen = new Set(this.chosen.slice(0, 1));
  }

  /** Selects or deselects one option. The script then means that element, whatever its value. */
  set(choice: Choice, selected: boolean): void {
    if (selected !== this.has(choice) || selected) {
      this.#mark(choice, selected);
      this.#remember([]);
      this.#pickFirst();
    }
    choice[picked] = selected;
  }

  /** Selects these options and no others. `values` are remembered, and may be yet to come. */
  replace(choices: Choice[], values: string[]): void {
    for (const choice of this.#chosen) this.#mark(choice, false);
    for (const choice of choices) {
      this.#mark(choice, true);
      choice[picked] = true;
    }
    this.#remember(values);
  }

  setValues(values: string[]): void {
    this.replace(this.#find(values).slice(0, this.#rules.multiple ? undefined : 1), values);
  }

  /** `value` is that of the select's own attribute, which overrules the options' defaults. */
  reset(value: string | null): void {
    for (const choice of this.#choices) choice[picked] = undefined;
    this.#chosen.clear();
    this.#defaults.clear();
    this.#remember(value === null ? [] : [value]);
    this.dirty = false;
    this.update();
  }

  #remember(values: string[]): void {
    const found = new Set([...this.#chosen].map(({ value }) => value));
    this.dirty = true;
    this.wanted = values;
    this.#early = found.size < values.length;
    // An empty value asks for no option, so there is nothing to wait for.
    this.waiting = values.filter((value) => value && !found.has(value));
    this.#fallback = undefined;
  }

  #mark(choice: Choice, selected: boolean): void {
    if (selected && !this.#rules.multiple)
      for (const other of this.#chosen) this.#mark(other, false);
    if (selected) this.#chosen.add(choice);
    else this.#chosen.delete(choice);
    if (choice[picked] !== undefined) choice[picked] = selected;
  }

  #followDefault(choice: Choice, selected: boolean, overrules: boolean): void {
    this.#mark(choice, selected);
    if (choice === this.#fallback) this.#fallback = undefined;
    if (!overrules) return;
    const others = this.wanted.filter((value) => value !== choice.value);
    this.wanted = selected && !this.#rules.multiple ? [] : others;
  }

  /** The first option with each of the values. One that is selected comes before others. */
  #find(values: string[], preferred: Iterable<Choice> = []): Choice[] {
    const missing = new Set(values);
    return [...preferred, ...this.#choices].filter(
      (each) => missing.size && missing.delete(each.value),
    );
  }

  /** Moves the selection to the options that have the wanted values, if others have them now. */
  #matchValues(): void {
    const matches = this.#find(this.wanted, this.#chosen);
    const wanted = new Set(this.wanted);
    const found = new Set(matches.map(({ value }) => value));
    this.waiting = this.waiting.filter((value) => !found.has(value));
    if (matches.every((choice) => this.has(choice))) return;
    for (const choice of this.#chosen) {
      const isDefault = !this.#early && choice[picked] === undefined;
      if (!wanted.has(choice.value) && !isDefault) this.#mark(choice, false);
    }
    for (const choice of matches.slice(0, this.#rules.multiple ? undefined : 1)) {
      this.#followDefault(choice, true, false);
    }
  }

  #pickFirst(): void {
    if (!this.#rules.picksFirst || this.#chosen.size || this.waiting.length) return;
    this.#fallback = this.#choices.find(({ isDisabled }) => !isDisabled);
    if (this.#fallback) this.#mark(this.#fallback, true);
  }
}

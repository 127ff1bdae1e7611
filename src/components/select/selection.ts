import type { Choice } from '../option/choice.js';

export interface SelectionRules {
  multiple: boolean;
  /** Whether the first option is selected when no other is. */
  picksFirst: boolean;
}

/**
 * Which options are selected. It follows HTML's selectedness algorithm, and adds one thing: values
 * that a script or the user has chosen are remembered, and select whichever options have them.
 */
export class Selection {
  /** Whether a script or the user has chosen since the last reset. */
  dirty = false;
  wanted: string[] | undefined;

  #choices: readonly Choice[] = [];
  #rules: SelectionRules = { multiple: false, picksFirst: false };
  #chosen = new Set<Choice>();
  /** Each known option, and whether it was selected by default when last seen. */
  #defaults = new Map<Choice, boolean>();
  /** Whether `wanted` came before its options, and so overrules their defaults. */
  #early = false;
  /** The option that is selected for its value, and the one that is selected for being first. */
  #matched: Choice | undefined;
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
      (choice.picked ?? choice.defaultSelected) ||
      (this.#rules.picksFirst && !this.#chosen.size) ||
      !!this.wanted?.includes(choice.value)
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
        if (choice.picked ?? byDefault) this.#followDefault(choice, true, !this.#early);
      } else if (choice.picked === undefined && byDefault !== known.get(choice)) {
        restructured ||= this.has(choice);
        this.#followDefault(choice, byDefault, true);
      }
    }
    if (this.#matchValues() || restructured) this.#pickFirst();
    if (!rules.multiple && this.#chosen.size > 1) this.#chosen = new Set(this.chosen.slice(0, 1));
  }

  /** Selects or deselects one option. */
  set(choice: Choice, selected: boolean): void {
    if (selected !== this.has(choice) || selected) {
      this.#mark(choice, selected);
      this.#remember(this.chosen.map(({ value }) => value));
      this.#pickFirst();
    }
    choice.picked = selected;
  }

  /** Selects these options and no others. `values` may name more, which are yet to come. */
  replace(choices: Choice[], values = choices.map(({ value }) => value)): void {
    for (const choice of this.#chosen) this.#mark(choice, false);
    for (const choice of choices) {
      this.#mark(choice, true);
      choice.picked = true;
    }
    this.#remember(values);
    this.#early = choices.length < values.length;
  }

  setValues(values: string[]): void {
    this.replace(this.#find(values).slice(0, this.#rules.multiple ? undefined : 1), values);
  }

  /** `value` is that of the select's own attribute, which overrules the options' defaults. */
  reset(value: string | null): void {
    for (const choice of this.#choices) choice.picked = undefined;
    this.#chosen.clear();
    this.#defaults.clear();
    this.#remember(value === null ? undefined : [value]);
    this.#early = value !== null;
    this.dirty = false;
    this.update();
  }

  #remember(values: string[] | undefined): void {
    this.dirty = true;
    this.wanted = values;
    this.#early = false;
    this.#fallback = undefined;
    this.#matched = this.chosen[0];
  }

  #mark(choice: Choice, selected: boolean): void {
    if (selected && !this.#rules.multiple)
      for (const other of this.#chosen) this.#mark(other, false);
    if (selected) this.#chosen.add(choice);
    else this.#chosen.delete(choice);
    if (choice.picked !== undefined) choice.picked = selected;
  }

  #followDefault(choice: Choice, selected: boolean, overrules: boolean): void {
    this.#mark(choice, selected);
    if (choice === this.#fallback) this.#fallback = undefined;
    if (!overrules || !this.wanted) return;
    const others = this.wanted.filter((value) => value !== choice.value);
    this.wanted = selected ? [...(this.#rules.multiple ? others : []), choice.value] : others;
  }

  /** The first option with each of the values. One that is selected comes before others. */
  #find(values: string[], preferred: Iterable<Choice> = []): Choice[] {
    const missing = new Set(values);
    return [...preferred, ...this.#choices].filter(
      (each) => missing.size && missing.delete(each.value),
    );
  }

  /** Tells whether an option has lost its selection, because its value is now another. */
  #matchValues(): boolean {
    const { wanted } = this;
    if (!wanted) return false;
    const matches = this.#find(wanted, this.#chosen);
    if (this.#rules.multiple) {
      const values = new Set(wanted);
      for (const choice of this.#chosen) if (!values.has(choice.value)) this.#mark(choice, false);
      for (const choice of matches) this.#mark(choice, true);
      return false;
    }
    const former = this.#matched;
    const [match] = matches;
    const lost = !match && !!former && this.has(former);
    if (match) this.#followDefault(match, true, false);
    else if (lost) this.#mark(former, false);
    this.#matched = match;
    return lost;
  }

  #pickFirst(): void {
    if (!this.#rules.picksFirst || this.#chosen.size) return;
    this.#fallback = this.#choices.find(({ isDisabled }) => !isDisabled);
    if (this.#fallback) this.#mark(this.#fallback, true);
  }
}

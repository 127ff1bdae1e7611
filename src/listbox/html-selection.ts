import type { ItemChanges } from '../collection/child-items.js';
import { Selection } from '../collection/selection.js';
import type { Choice } from './choice.js';

export interface SelectionRules {
  multiple: boolean;
  /** Whether the first option is selected when no other is. */
  picksFirst: boolean;
}

/**
 * Which options are selected. It follows HTML's selectedness algorithm, and adds one thing: values
 * that were assigned, or that the user chose, are wanted, and select the options that get them later.
 * An option that comes, goes or changes costs constant work.
 */
export class HtmlSelection {
  /** Whether a script or the user has chosen since the last reset. */
  dirty = false;
  /** Goes up whenever an option is selected or deselected. */
  revision = 0;
  /** The wanted values that no option has had yet. */
  readonly waiting = new Set<string>();

  readonly #choices: Iterable<Choice>;
  readonly #selected = new Selection<Choice>({
    onChange: (choice, isSelected) => {
      this.revision++;
      if (choice.picked !== undefined) choice.picked = isSelected;
      choice.selectedChanged?.(isSelected);
    },
  });
  /** Each option as it was when last seen. */
  readonly #seen = new Map<Choice, Pick<Choice, 'value' | 'defaultSelected'>>();
  /** Each wanted value, with the option that had it when it was chosen and those that got it since. */
  readonly #wanted = new Map<string, Set<Choice>>();
  /** Selected options whose value is not wanted. They give way when a wanted value finds its option. */
  readonly #strays = new Set<Choice>();
  /** What was chosen although it is no option, until the options next change. */
  #unlisted: Choice[] = [];
  #picksFirst = false;
  /** Whether the wanted values came before their options, and so overrule those options' defaults. */
  #isEarly = false;
  /** The option that is selected for being first. */
  #fallback: Choice | undefined;
  /** Whether every option is known to be disabled, which spares each new one a search. */
  #areAllDisabled = false;

  /** `choices` gives the options as they are at the time. */
  constructor(choices: Iterable<Choice>) {
    this.#choices = choices;
  }

  get size(): number {
    return this.#selected.size;
  }

  /** In the order of the list. */
  get chosen(): Choice[] {
    return this.#selected.inOrderOf(this.#choices);
  }

  /** The values that were last assigned or chosen, in their order. */
  get wanted(): string[] {
    return [...this.#wanted.keys()];
  }

  has(choice: Choice): boolean {
    return this.#selected.has(choice);
  }

  follows({ multiple, picksFirst }: SelectionRules): boolean {
    return multiple === this.#selected.multiple && picksFirst === this.#picksFirst;
  }

  /** Takes in what has happened to the options, and the rules as they are now. */
  update(changes: ItemChanges<Choice>, rules: SelectionRules): void {
    const { added, removed, changed, hasMoves } = changes;
    const hasNewRules = !this.follows(rules);
    let asksForReset =
      hasMoves || added.length + removed.length > 0 || (rules.picksFirst && !this.#picksFirst);
    this.#setRules(rules);
    const values = new Set<string>();
    for (const choice of [...removed, ...this.#unlisted.splice(0)]) this.#forget(choice, values);
    for (const choice of added) {
      this.#see(choice, values);
      if (choice.picked ?? choice.defaultSelected)
        this.#followDefault(choice, true, !this.#isEarly);
    }
    for (const choice of changed) {
      const { defaultSelected } = choice;
      const hasNewDefault = defaultSelected !== this.#seen.get(choice)?.defaultSelected;
      this.#see(choice, values);
      if (!hasNewDefault || choice.picked !== undefined) continue;
      asksForReset ||= this.has(choice);
      this.#followDefault(choice, defaultSelected, true);
    }
    this.#selectWanted(rules.multiple && !hasNewRules ? values : this.#wanted.keys());
    if (asksForReset) this.#pickFirst();
  }

  /** Selects or deselects one option. The script then means that element, whatever its value. */
  set(choice: Choice, isSelected: boolean): void {
    if (isSelected || this.has(choice)) {
      this.#selected.set(choice, isSelected);
      this.#want([], []);
      this.#pickFirst();
    }
    choice.picked = isSelected;
  }

  /** Selects these options and no others. `values` are wanted, and may be yet to come. */
  replace(choices: readonly Choice[], values: readonly string[]): void {
    this.#selected.clear();
    for (const choice of this.#selected.multiple ? choices : choices.slice(0, 1)) {
      this.#selected.set(choice, true);
      choice.picked = true;
    }
    this.#unlisted = choices.filter((each) => !this.#seen.has(each));
    this.#want(values, choices);
  }

  /** Selects the first option with each of the values. */
  setValues(values: readonly string[]): void {
    const missing = new Set(values);
    const found: Choice[] = [];
    for (const choice of this.#choices) {
      if (!missing.size) break;
      if (missing.delete(choice.value)) found.push(choice);
    }
    this.replace(found, values);
  }

  /** Stops waiting for any value, and stops wanting those of these options. */
  giveUp(choices: readonly Choice[]): void {
    for (const value of this.waiting) this.#wanted.delete(value);
    this.waiting.clear();
    for (const choice of choices) if (this.has(choice)) this.#wanted.delete(choice.value);
  }

  /** `value` is that of the select's own attribute, which overrules the options' defaults. */
  reset(value: string | null): void {
    const added = [...this.#choices];
    for (const choice of added) choice.picked = undefined;
    this.#selected.clear();
    this.#seen.clear();
    this.#want(value === null ? [] : [value], []);
    this.dirty = false;
    const rules = { multiple: this.#selected.multiple, picksFirst: this.#picksFirst };
    this.update({ added, removed: [], changed: [] }, rules);
  }

  #setRules({ multiple, picksFirst }: SelectionRules): void {
    this.#picksFirst = picksFirst;
    if (!picksFirst && this.#fallback) {
      this.#selected.set(this.#fallback, false);
      this.#fallback = undefined;
    }
    this.#selected.multiple = multiple;
    const [first] = !multiple && this.size > 1 ? this.chosen : [];
    if (first) this.#selected.set(first, true);
  }

  #want(values: readonly string[], holders: readonly Choice[]): void {
    this.dirty = true;
    this.#fallback = undefined;
    for (const each of [this.#wanted, this.#strays, this.waiting]) each.clear();
    for (const value of values) this.#wanted.set(value, new Set());
    for (const choice of holders) this.#wanted.get(choice.value)?.add(choice);
    const missing = values.filter((value) => !this.#wanted.get(value)?.size);
    this.#isEarly = missing.length > 0;
    // An empty value asks for no option, so there is nothing to wait for.
    for (const value of missing) if (value) this.waiting.add(value);
  }

  /** Notes an option's value. The values that it has got or lost join `values`. */
  #see(choice: Choice, values: Set<string>): void {
    const { value, defaultSelected } = choice;
    const former = this.#seen.get(choice)?.value;
    this.#seen.set(choice, { value, defaultSelected });
    this.#areAllDisabled &&= choice.isDisabled;
    if (former !== undefined && former !== value) {
      this.#wanted.get(former)?.delete(choice);
      values.add(former);
      if (this.has(choice)) this.#strays.add(choice);
    }
    if (this.#wanted.get(value)?.size && former === value) return;
    this.#wanted.get(value)?.add(choice);
    values.add(value);
  }

  #forget(choice: Choice, values: Set<string>): void {
    const value = this.#seen.get(choice)?.value ?? choice.value;
    const [wasSelected, { picked }] = [this.has(choice), choice];
    this.#selected.set(choice, false);
    // As in HTML, it is selected when it comes back. But a stopgap does not displace a wanted value.
    const keepsState = wasSelected !== choice.defaultSelected && !this.#wanted.size;
    choice.picked = picked ?? (keepsState ? wasSelected : undefined);
    this.#seen.delete(choice);
    this.#strays.delete(choice);
    this.#wanted.get(value)?.delete(choice);
    values.add(value);
  }

  /** With `overrules`, the default takes the place of what was wanted. */
  #followDefault(choice: Choice, isSelected: boolean, overrules: boolean): void {
    this.#selected.set(choice, isSelected);
    if (choice === this.#fallback) this.#fallback = undefined;
    if (isSelected && this.#wanted.size) this.#strays.add(choice);
    if (!overrules) return;
    const replacesAll = isSelected && !this.#selected.multiple;
    for (const value of replacesAll ? this.wanted : [choice.value]) {
      this.#wanted.delete(value);
      this.waiting.delete(value);
    }
  }

  /** Moves the selection to the options that have these wanted values, if others have them now. */
  #selectWanted(values: Iterable<string>): void {
    for (const value of values) {
      const candidates = this.#wanted.get(value) ?? [];
      const [first] = candidates;
      if (!first) continue;
      this.waiting.delete(value);
      if (!this.#holdsAny(candidates)) {
        this.#dropStrays();
        this.#followDefault(first, true, false);
      }
      if (!this.#selected.multiple) return;
    }
  }

  #holdsAny(candidates: Iterable<Choice>): boolean {
    for (const choice of candidates) if (this.has(choice)) return true;
    return false;
  }

  #dropStrays(): void {
    for (const choice of this.#strays) {
      const isDefault = !this.#isEarly && choice.picked === undefined;
      if (!this.#wanted.has(choice.value) && !isDefault) this.#selected.set(choice, false);
    }
    this.#strays.clear();
  }

  #pickFirst(): void {
    if (!this.#picksFirst || this.size || this.waiting.size || this.#areAllDisabled) return;
    for (const choice of this.#choices) {
      if (choice.isDisabled) continue;
      this.#fallback = choice;
      this.#selected.set(choice, true);
      return;
    }
    this.#areAllDisabled = true;
  }
}

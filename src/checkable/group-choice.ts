/**
 * The values that were last chosen in a group. They outlast its members: one that arrives with such
 * a value is checked.
 */
export class GroupChoice {
  readonly #defaultValue: () => string | undefined;
  readonly #chosen = new Set<string>();
  #source: 'default' | 'members' | 'assignment' = 'default';
  /** How many checked members have each value. */
  readonly #checked = new Map<string, number>();
  /** The values on which `#chosen` and `#checked` may disagree. It spares an edit a pass over all. */
  readonly #unsettled = new Set<string>();

  /** `defaultValue` answers `undefined` where the group leaves the default to its members. */
  constructor(defaultValue: () => string | undefined) {
    this.#defaultValue = defaultValue;
  }

  /** Whether a choice has been made, which a new default must not take away. */
  get isDirty(): boolean {
    return this.#source !== 'default';
  }

  /** Whether a member with this value starts checked, if the group has a say. */
  defaultFor(value: string): boolean | undefined {
    const defaultValue = this.#defaultValue();
    return defaultValue === undefined ? undefined : value === defaultValue;
  }

  /**
   * Whether a member that arrives, or gets a new value, is checked, if the group has a say. Only an
   * assignment overrules the member's own default.
   */
  wants(value: string, arrives: boolean): boolean | undefined {
    const isChosen = this.#chosen.has(value);
    return this.#source === 'assignment' || (arrives && isChosen) ? isChosen : undefined;
  }

  /** There is one more checked member with this value, or one fewer. */
  count(value: string, change: 1 | -1): void {
    const count = (this.#checked.get(value) ?? 0) + change;
    if (count) this.#checked.set(value, count);
    else this.#checked.delete(value);
    this.#unsettled.add(value);
  }

  /** The group's `value` has been set. */
  assign(values: Iterable<string>): void {
    this.#replace(values);
    this.#source = 'assignment';
  }

  /** The user has made an edit: what is checked now is chosen. */
  keepChecked(): void {
    for (const value of this.#unsettled) {
      if (this.#checked.has(value)) this.#chosen.add(value);
      else this.#chosen.delete(value);
    }
    this.#unsettled.clear();
    this.#source = 'members';
  }

  /** A script has checked or unchecked a member. It means that element, and not its value. */
  forget(): void {
    this.#replace([]);
    this.#source = 'members';
  }

  reset(): void {
    this.#replace([]);
    this.#source = 'default';
  }

  #replace(values: Iterable<string>): void {
    for (const value of this.#chosen) this.#unsettled.add(value);
    this.#chosen.clear();
    for (const value of values) {
      this.#chosen.add(value);
      this.#unsettled.add(value);
    }
  }
}

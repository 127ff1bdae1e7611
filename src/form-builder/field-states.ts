import type { Size } from '../theme/size.js';
import type { Draft } from './draft.js';
import type { FieldState } from './field.js';
import { OutsideRules } from './outside-rules.js';
import { withValues } from './paths.js';
import { NO_FIELDS, type Plan, type PlannedField } from './plan.js';
import { Visibility } from './visibility.js';
import { WatchedValues, type Reader } from './watched-values.js';

/** What the form says of all its fields. */
export interface Common {
  size: Size;
  disabled: boolean;
}

/** Answers the fields' rules, and knows whose answers a changed value puts out of date. */
export class FieldStates {
  readonly #draft: Draft;
  readonly #emptyOf: (field: PlannedField) => unknown;
  readonly #values = new WatchedValues();
  readonly #rules = new OutsideRules(this.#values);
  readonly #visibility = new Visibility(this.#values, this.#rules, (name) => {
    this.changed(name);
  });
  #plan = NO_FIELDS;
  #readers = new Map<string, Reader>();
  #stale = new Set<string>();

  constructor(draft: Draft, emptyOf: (field: PlannedField) => unknown) {
    this.#draft = draft;
    this.#emptyOf = emptyOf;
  }

  get isBehind(): boolean {
    return this.#stale.size > 0;
  }

  isVisible(name: string): boolean {
    return this.#plan.byName.has(name) && this.#visibility.has(name);
  }

  /** A field's value for rules and checks, to which a hidden one is empty. */
  valueOf(field: PlannedField): unknown {
    return this.#visibility.has(field.name) ? this.#draft.get(field.name) : this.#emptyOf(field);
  }

  /** Has every rule asked again. With `isNewRecord`, what was hidden so far plays no part. */
  reload(plan: Plan, { isNewRecord }: { isNewRecord: boolean }): void {
    for (const reader of this.#readers.values()) this.#values.forget(reader);
    this.#plan = plan;
    this.#stale = new Set(plan.byName.keys());
    this.#readers = new Map(
      plan.fields.map(({ name }) => [name, { onChange: () => this.#stale.add(name) }]),
    );
    this.#rules.clear();
    this.#visibility.follow(plan.fields);
    if (isNewRecord) this.#visibility.showAll();
    this.#replaceValues();
  }

  /** The draft has another value for this field. */
  changed(name: string): void {
    const field = this.#plan.byName.get(name);
    if (!field) return;
    this.#stale.add(name);
    const value = this.valueOf(field);
    const isSet = this.#values.set(name, value);
    if (!isSet && value !== undefined) this.#replaceValues();
  }

  /** Finds the rules whose answers have changed with something other than the values. */
  noticeOutsideChanges(): void {
    for (const field of this.#rules.outdated((name) => this.#visibility.has(name))) {
      this.#visibility.askAgain(field);
      this.#stale.add(field.name);
    }
  }

  /** The fields that may look different since the last call. */
  takeStale(): PlannedField[] {
    this.#visibility.settle();
    const names = [...this.#stale];
    this.#stale.clear();
    return names.map((name) => this.#plan.byName.get(name) as PlannedField);
  }

  stateOf(field: PlannedField, { size, disabled }: Common): FieldState {
    const { name, label, hint } = field;
    return this.#values.watch(this.#readers.get(name) as Reader, (values) => ({
      ...field.config,
      ...{ name, label, hint, size, value: this.#draft.get(name) },
      required: this.#rules.ask(field, 'required', values),
      disabled: disabled || this.#rules.ask(field, 'disabled', values),
      options: this.#rules.ask(field, 'options', values),
    }));
  }

  #replaceValues(): void {
    const { fields, branches } = this.#plan;
    const hidden = fields.filter(({ name }) => !this.#visibility.has(name));
    this.#values.replace(withValues(this.#draft.values, hidden, this.#emptyOf), branches);
  }
}

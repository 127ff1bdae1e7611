import { copy, isAlike } from './data.js';
import type { FormValues } from './field.js';
import { putAt, removeAt, valueAt, withValues } from './paths.js';
import { NO_FIELDS, type Plan, type PlannedField } from './plan.js';

/** The draft at one moment. Later edits change `tree` in place, and leave a trail to undo them by. */
export interface Version {
  readonly tree: FormValues;
  next?: { name: string; former: unknown; version: Version };
}

/** The values as the user has them. Editing a field costs the same however many there are. */
export class Draft {
  readonly #emptyOf: (field: PlannedField) => unknown;
  #plan = NO_FIELDS;
  #version: Version = { tree: {} };
  /** The objects inside the tree that nothing else refers to, so that an edit may change them. */
  #own = new WeakSet<object>();
  /** The answers of `differencesFrom()`, which each edit keeps up to date. */
  readonly #differences = new Map<FormValues, Set<string>>();

  constructor(emptyOf: (field: PlannedField) => unknown) {
    this.#emptyOf = emptyOf;
  }

  get version(): Version {
    return this.#version;
  }

  /** All values. It may be the draft's own object, so copy what you keep. */
  get values(): FormValues {
    return this.complete(this.#version.tree);
  }

  /** Takes other fields, or the same ones with other types. */
  follow(plan: Plan): void {
    this.#plan = plan;
    this.#own = new WeakSet();
    this.#differences.clear();
  }

  get(name: string, values = this.#version.tree): unknown {
    const value = valueAt(values, name);
    const field = value === undefined && this.#plan.byName.get(name);
    return field ? (field.config.defaultValue ?? this.#emptyOf(field)) : value;
  }

  /** Adds what fields hold while there is nothing under their names. */
  complete(values: FormValues): FormValues {
    const missing = this.#plan.fields.filter(
      ({ name }) => valueAt(values, name) === undefined && this.get(name, values) !== undefined,
    );
    return withValues(values, missing, ({ name }) => this.get(name, values));
  }

  put(name: string, value: unknown): void {
    const { tree } = this.#version;
    if (!this.#plan.byName.has(name)) {
      const values = { ...tree };
      putAt(values, name, copy(value));
      this.replace(values);
      return;
    }
    const version = { tree };
    this.#version.next = { name, former: valueAt(tree, name), version };
    this.#version = version;
    putAt(tree, name, copy(value), this.#own);
    for (const [other, names] of this.#differences) {
      if (this.#isAlikeAt(name, other)) names.delete(name);
      else names.add(name);
    }
  }

  /** The objects inside `values` are shared, and never changed. */
  replace(values: FormValues): void {
    this.#version = { tree: { ...values } };
    this.follow(this.#plan);
  }

  /** Like `replace()`, for values that are the same as its own once they are complete. */
  replaceWithSame(values: FormValues): void {
    this.#version = { tree: { ...values } };
    this.#own = new WeakSet();
  }

  /** A copy of all values, as they are or as they were. */
  copyOf(version = this.#version): FormValues {
    const edits = [];
    for (let edit = version.next; edit; edit = edit.version.next) edits.push(edit);
    const values = edits.length ? { ...version.tree } : version.tree;
    const copies = new WeakSet();
    for (const { name, former } of edits.reverse()) {
      if (former === undefined) removeAt(values, name);
      else putAt(values, name, former, copies);
    }
    return copy(this.complete(values));
  }

  /**
   * The fields in which a user would see a difference, and `''` if there is one outside the fields.
   * `other` must never change.
   */
  differencesFrom(other: FormValues): ReadonlySet<string> {
    let names = this.#differences.get(other);
    if (names) return names;
    const fields = this.#plan.fields.filter(({ name }) => !this.#isAlikeAt(name, other));
    names = new Set(fields.map(({ name }) => name));
    const rest = withValues(this.values, fields, ({ name }) => this.get(name, other));
    if (!isAlike(rest, this.complete(other))) names.add('');
    this.#differences.set(other, names);
    return names;
  }

  #isAlikeAt(name: string, other: FormValues): boolean {
    return isAlike(this.get(name), this.get(name, other));
  }
}

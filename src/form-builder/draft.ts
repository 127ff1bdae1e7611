import { copy, isAlike, isClone, isSame } from './data.js';
import { Echoes } from './echoes.js';
import type { FormValues } from './field.js';
import { putAt } from './paths.js';

/** The form's own copy of its value, and the value that it started from. */
export class Draft {
  /** Adds what fields hold while there is nothing under their names. */
  readonly #complete: (values: FormValues) => FormValues;
  readonly #echoes = new Echoes();
  #values: FormValues = {};
  #start: FormValues = {};
  #lastAssigned: FormValues = {};
  #lastGiven: FormValues | undefined;
  /** The objects that `value` has given out since the start. */
  #given = new WeakSet<FormValues>();

  constructor(complete: (values: FormValues) => FormValues) {
    this.#complete = complete;
  }

  /** For use inside the form, which never changes the objects in it. */
  get values(): FormValues {
    return this.#complete(this.#values);
  }

  /** For the app. It is the same object until something changes. */
  get snapshot(): FormValues {
    const { values } = this;
    if (!this.#lastGiven || !isSame(values, this.#lastGiven)) this.#lastGiven = copy(values);
    this.#given.add(this.#lastGiven);
    return this.#lastGiven;
  }

  /** What it started from. Setting it leaves the values as they are. */
  get start(): FormValues {
    return copy(this.#start);
  }

  set start(values: FormValues) {
    this.#start = copy({ ...values });
  }

  get isChanged(): boolean {
    return !isAlike(this.values, this.#complete(this.#start));
  }

  /** The snapshot for an event, which the app may write back at any time. */
  announce(type: 'input' | 'change'): FormValues {
    this.#echoes.expect(type, this.values);
    return this.snapshot;
  }

  put(name: string, value: unknown): void {
    putAt(this.#values, name, copy(value));
  }

  /**
   * Takes the app's value as a new start, unless it is an echo of the user's edits, as from a
   * framework that binds `value`. Just after a submit, an equal value is the one that was saved.
   * Returns whether it is a new start.
   */
  assign(given: FormValues, moment: 'edit' | 'submitted' | undefined): boolean {
    const values = copy({ ...given });
    const whole = this.#complete(values);
    const isHeld = isClone(whole, this.values);
    if (moment === 'edit') this.#echoes.clear();
    else if (isHeld) this.#echoes.caughtUp(whole, !!moment);
    else if (this.#echoes.isStale(whole, !!moment)) return false;
    else this.#echoes.overtaken();
    const isSaved = moment === 'submitted' && !isSame(values, this.#lastAssigned);
    const isEcho = moment === 'edit' || this.#given.has(given) || (isHeld && !isSaved);
    this.#lastAssigned = values;
    if (isEcho) this.#values = { ...values };
    else this.restart(values);
    return !isEcho;
  }

  restart(values = this.#start): void {
    this.start = values;
    this.#values = { ...this.#start };
    this.#given = new WeakSet();
    this.#echoes.overtaken();
  }
}

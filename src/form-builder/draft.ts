import { WriteBack } from '../form/write-back.js';
import { copy, isAlike, isClone, isSame } from './data.js';
import type { FormValues } from './field.js';
import { putAt } from './paths.js';

/** What an app that sets a value is answering: an edit, from its listener, or a submit. */
export type Answering = 'edit' | 'submit' | undefined;

/** The form's own copy of its value, and the value that it started from. */
export class Draft {
  /** Adds what fields hold while there is nothing under their names. */
  readonly #complete: (values: FormValues) => FormValues;
  readonly #writeBack = new WriteBack<FormValues>(isClone);
  #values: FormValues = {};
  #start: FormValues = {};
  #lastAssigned: FormValues = {};
  #lastSnapshot: FormValues | undefined;
  /** The snapshots that have been made since the start. */
  #snapshots = new WeakSet<FormValues>();
  /** Whether the latest edit has yet to be offered to the app. */
  #hasNewEdit = false;
  /** Tells the controller that the app has read the latest offer. */
  #markRead: (() => void) | undefined;

  constructor(complete: (values: FormValues) => FormValues) {
    this.#complete = complete;
  }

  /** For use inside the form, which never changes the objects in it. */
  get values(): FormValues {
    return this.#complete(this.#values);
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

  /** The values for the app, which may write them back. It is the same object until something changes. */
  read(): FormValues {
    if (this.#hasNewEdit) this.offer();
    this.#markRead?.();
    return this.#snapshot();
  }

  /** For an event: returns what reads the values as they are now, at any later time. */
  offer(): () => FormValues {
    const snapshot = this.#snapshot();
    const markRead = this.#writeBack.offer(copy(snapshot), snapshot);
    this.#hasNewEdit = false;
    this.#markRead = markRead;
    return () => {
      markRead();
      return snapshot;
    };
  }

  /** Changes one value for the user, or in their place. */
  edit(name: string, value: unknown, options?: { isChoice: boolean }): void {
    this.put(name, value);
    this.#writeBack.edited(name, options);
    this.#hasNewEdit = true;
  }

  put(name: string, value: unknown): void {
    putAt(this.#values, name, copy(value));
  }

  /**
   * Takes the app's value, unless it is a late write-back. Returns whether it is a new start.
   * `isEditing` is false once the user has left the fields and clicked a button.
   */
  assign(given: FormValues, answering: Answering, isEditing: boolean): boolean {
    const values = copy({ ...given });
    const whole = this.#complete(values);
    let isNew = false;
    if (answering === 'edit') this.#writeBack.caughtUp();
    else {
      const cause = this.#writeBack.receive(whole, { given, isEditing: isEditing && !answering });
      if (cause === 'late') return false;
      // After a submit, a value that the form holds already is the one that was saved.
      const isSaved = answering === 'submit' && !isSame(values, this.#lastAssigned);
      isNew =
        !this.#snapshots.has(given) && (isClone(whole, this.values) ? isSaved : cause === 'new');
    }
    this.#lastAssigned = values;
    this.#hasNewEdit = false;
    if (isNew) this.restart(values);
    else this.#values = { ...values };
    return isNew;
  }

  restart(values = this.#start): void {
    this.start = values;
    this.#values = { ...this.#start };
    this.#snapshots = new WeakSet();
    this.#hasNewEdit = false;
    this.#writeBack.replaced();
  }

  #snapshot(): FormValues {
    const { values } = this;
    if (!this.#lastSnapshot || !isSame(values, this.#lastSnapshot)) {
      this.#lastSnapshot = copy(values);
    }
    this.#snapshots.add(this.#lastSnapshot);
    return this.#lastSnapshot;
  }
}

/** The copies of the draft that the app gets, and what it means when the app sets one again. */
import { WriteBack, type Cause } from '../form/write-back.js';
import { isClone, isSame } from './data.js';
import type { Draft, Version } from './draft.js';
import type { FormValues } from './field.js';

export class Snapshots {
  readonly #writeBack = new WriteBack<FormValues>(isClone);

  readonly #draft: Draft;
  #latest: FormValues | undefined;
  /** Those that have been made since the start. */
  #made = new WeakSet<FormValues>();
  /** Whether the latest edit has yet to be offered to the app. */
  #hasNewEdit = false;
  /** Tells the controller that the app has read the latest offer. */
  #markRead: ((snapshot: FormValues) => void) | undefined;

  constructor(draft: Draft) {
    this.#draft = draft;
  }

  /** The values as they are. It is the same object until something changes. */
  read(): FormValues {
    if (this.#hasNewEdit) this.offer();
    const snapshot = this.#take(this.#draft.version, this.#made);
    this.#markRead?.(snapshot);
    return snapshot;
  }

  /** For an event: returns what reads the values as they are now. Nothing is copied until then. */
  offer(): () => FormValues {
    const [{ version }, made] = [this.#draft, this.#made];
    const markRead = this.#writeBack.offer();
    this.#hasNewEdit = false;
    this.#markRead = (snapshot) => {
      markRead(() => this.#draft.copyOf(version), snapshot);
    };
    const note = this.#markRead;
    let snapshot: FormValues | undefined;
    return () => {
      snapshot ??= this.#take(version, made);
      note(snapshot);
      return snapshot;
    };
  }

  edited(name: string, options: { isChoice: boolean }): void {
    this.#writeBack.edited(name, options);
    this.#hasNewEdit = true;
  }

  /** Tells why the app sets `given`, of which `values` is a complete copy. */
  receive(given: FormValues, values: FormValues, isEditing: boolean): Cause {
    const cause = this.#writeBack.receive(values, { given, isEditing });
    if (cause !== 'late') this.#hasNewEdit = false;
    return cause;
  }

  /** The app has set a value from inside the listener of an edit. */
  caughtUp(): void {
    this.#writeBack.caughtUp();
    this.#hasNewEdit = false;
  }

  /** Whether `given` is one of those made since the start. */
  has(given: FormValues): boolean {
    return this.#made.has(given);
  }

  restart(): void {
    this.#made = new WeakSet();
    this.#hasNewEdit = false;
    this.#writeBack.replaced();
  }

  #take(version: Version, made: WeakSet<FormValues>): FormValues {
    const isCurrent = version === this.#draft.version;
    const kept = isCurrent && isSame(this.#draft.values, this.#latest) ? this.#latest : undefined;
    const snapshot = kept ?? this.#draft.copyOf(version);
    if (isCurrent) this.#latest = snapshot;
    made.add(snapshot);
    return snapshot;
  }
}

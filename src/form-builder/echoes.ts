import { copy, isClone } from './data.js';
import type { FormValues } from './field.js';

/** Milliseconds after the last edit from which an earlier value is the app's wish, and no echo. */
const PATIENCE = 3000;

/** The values that events have carried, and that an app which binds `value` has yet to write back. */
export class Echoes {
  #due: { type: string; values: FormValues }[] = [];
  #lastEdit = 0;
  /** Whether the app has been seen to write values back. */
  #isBound = false;

  expect(type: string, values: FormValues): void {
    this.#expire();
    this.#due.push({ type, values: copy(values) });
    this.#lastEdit = performance.now();
  }

  /** The app has written back what the form holds. */
  caughtUp(values: FormValues, isSaved: boolean): void {
    const index = this.#indexOf(values);
    this.#isBound ||= index >= 0 && !isSaved;
    this.#due.splice(0, index + 1);
  }

  /** Takes a value that the form does not hold, and tells whether it is an echo that came late. */
  isStale(values: FormValues, followsSubmit: boolean): boolean {
    const index = this.#indexOf(values);
    const isNext = ['input', 'change'].some((type) =>
      isClone(this.#due.find((each) => each.type === type)?.values, values),
    );
    // An app that has never written back, and does not begin at the first, is undoing or loading.
    this.#isBound ||= isNext && !followsSubmit;
    if (index < 0 || !this.#isBound) return false;
    this.#due.splice(0, index + 1);
    return true;
  }

  /** The app has set another value. Echoes that are on their way must not replace that either. */
  overtaken(): void {
    if (!this.#isBound) this.clear();
  }

  clear(): void {
    this.#due = [];
  }

  #indexOf(values: FormValues): number {
    this.#expire();
    return this.#due.findIndex((each) => isClone(each.values, values));
  }

  #expire(): void {
    if (performance.now() - this.#lastEdit > PATIENCE) this.clear();
  }
}

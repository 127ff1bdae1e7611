import { seekVerdict } from '../form/verdict.js';
import { isPlain, isSame } from './data.js';
import type { FormValues } from './field.js';
import { valueAt } from './paths.js';

type Ask = (values: FormValues, options: { signal: AbortSignal }) => unknown;
type Read = (values: FormValues) => boolean;

/** A view of `values` that adds a test to `reads` for each thing read: is that still the same? */
function watch(values: FormValues, reads: Read[], find = (all: FormValues): unknown => all) {
  const keys = Object.keys(values);
  const sorted = keys.toSorted();
  reads.push((all) => isSame(Object.keys(find(all) ?? {}).sort(), sorted));
  // Getters, since a proxy could not be cloned or sent to a worker.
  const view: FormValues = {};
  for (const key of keys) {
    const value = values[key];
    const findInner = (all: FormValues): unknown =>
      key.includes('.') ? (find(all) as FormValues | null)?.[key] : valueAt(find(all), key);
    let seen: { value: unknown } | undefined;
    const get = (): unknown => {
      if (!seen && !isPlain(value)) reads.push((all) => isSame(findInner(all), value));
      seen ??= { value: isPlain(value) ? watch(value, reads, findInner) : value };
      return seen.value;
    };
    Object.defineProperty(view, key, { get, enumerable: true });
  }
  return view;
}

/** Runs a validator again when anything that it has read changes, and keeps only the last answer. */
export class Check {
  verdict: unknown;
  /** Whether the latest question has no answer yet. */
  pending = false;
  /** Whether there is no verdict on these values at all, not even a former validator's. */
  undecided = false;

  readonly #onAnswer: () => void;
  readonly #onFailure: (error: unknown) => void;
  #question: AbortController | undefined;
  #validator: unknown;
  #value: unknown;
  #reads: Read[] = [];

  constructor(onAnswer: () => void, onFailure: (error: unknown) => void) {
    this.#onAnswer = onAnswer;
    this.#onFailure = onFailure;
  }

  /** `ask` calls `validator`, which judges `value`. */
  run(validator: unknown, value: unknown, values: FormValues, ask: Ask): void {
    const isUnchanged =
      !!this.#question && isSame(value, this.#value) && this.#reads.every((read) => read(values));
    if (isUnchanged && validator === this.#validator) return;
    // A framework may pass a new function on each render. The old verdict shows meanwhile.
    if (isUnchanged) this.#question?.abort();
    else this.stop();
    this.undecided ||= !isUnchanged;
    this.#validator = validator;
    this.#value = value;
    this.#question = new AbortController();
    const { signal } = this.#question;
    this.#reads = [];
    seekVerdict({
      signal,
      ask: () => ask(watch(values, this.#reads), { signal }),
      onWait: () => (this.pending = true),
      onVerdict: (verdict, isLate) => {
        this.verdict = verdict;
        this.pending = this.undecided = false;
        if (isLate) this.#onAnswer();
      },
      onFailure: this.#onFailure,
    });
  }

  /** Forgets the question and its answer. */
  stop(): void {
    this.#question?.abort();
    this.#question = this.verdict = undefined;
    this.pending = this.undecided = false;
  }
}

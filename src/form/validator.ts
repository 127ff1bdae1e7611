import { seekVerdict, type Verdict } from './verdict.js';

/** `signal` is aborted once the answer is no longer wanted. */
export type Validator<Value = string> = (
  value: Value,
  options: { signal: AbortSignal },
) => Verdict | PromiseLike<Verdict>;

/** Asks a validator once per value, and keeps only the answer to the latest question. */
export class ValidatorRunner<Value> {
  verdict: unknown;
  /** Whether the current value has no verdict yet. */
  pending = false;

  readonly #onAnswer: () => void;
  #validator: Validator<Value> | null | undefined;
  #key: string | undefined;
  #question: AbortController | undefined;

  constructor(onAnswer: () => void) {
    this.#onAnswer = onAnswer;
  }

  /** Without a validator it forgets its answer, and so asks again next time. */
  check(validator: Validator<Value> | null, value: Value): void {
    const key = JSON.stringify(value);
    const isNewValue = key !== this.#key || !this.#validator;
    if (!isNewValue && validator === this.#validator) return;
    this.#key = key;
    this.#validator = validator;
    this.#question?.abort();
    this.#question = new AbortController();
    const { signal } = this.#question;
    seekVerdict({
      signal,
      ask: () => validator?.(value, { signal }),
      // A framework may pass a new function on each render. The old verdict stands meanwhile.
      onWait: () => (this.pending ||= isNewValue),
      onVerdict: (verdict, isLate) => {
        this.verdict = verdict;
        this.pending = false;
        if (isLate) this.#onAnswer();
      },
      onFailure: (error) => {
        console.error('A validator failed:', error);
      },
    });
  }
}

/** A message if the value is wrong. Anything else means that it is right. */
export type Verdict = string | null | undefined;

/** `signal` is aborted once the answer is no longer wanted. */
export type Validator<Value = string> = (
  value: Value,
  options: { signal: AbortSignal },
) => Verdict | PromiseLike<Verdict>;

/** Asks a validator once per value, and keeps only the answer to the latest question. */
export class ValidatorRunner<Value> {
  message = '';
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

    let late = false;
    const accept = (verdict?: unknown): void => {
      if (signal.aborted) return;
      this.message = typeof verdict === 'string' ? verdict : '';
      this.pending = false;
      if (late) this.#onAnswer();
    };
    // A check that fails has no verdict, and must not lock the user out of the form.
    const fail = (error: unknown): void => {
      if (!signal.aborted) console.error('A validator failed:', error);
      accept();
    };
    try {
      const answer = validator?.(value, { signal });
      if (answer && typeof answer === 'object') {
        // A framework may pass a new function on each render. The old verdict stands meanwhile.
        this.pending ||= isNewValue;
        late = true;
        answer.then(accept, fail);
      } else accept(answer);
    } catch (error) {
      fail(error);
    }
  }
}

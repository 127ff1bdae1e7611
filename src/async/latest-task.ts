/** Async work of which only the latest run counts: a search, a validation, a lazy import. */

export interface Run<Answer> {
  /** Does the work. `signal` is aborted when the run is replaced or cancelled. */
  ask(signal: AbortSignal): Answer | PromiseLike<Answer>;
  /** Milliseconds to wait before `ask`. Without it, `ask` is called at once. */
  debounce?: number;
  /** `ask` has returned a promise. */
  onWait?(): void;
  /** `isAsync` is false if `start()` has not returned yet. */
  onAnswer(answer: Answer, isAsync: boolean): void;
  /** `ask` has thrown, or its promise has been rejected. */
  onFailure(error: unknown, isAsync: boolean): void;
}

const isPromise = <T>(value: T | PromiseLike<T>): value is PromiseLike<T> =>
  typeof (value as { then?: unknown } | null | undefined)?.then === 'function';

/** Starting a run cancels the one before it, whose callbacks are then never called. */
export class LatestTask {
  #isRunning = false;
  #latest: AbortController | undefined;
  #timer: number | undefined;

  /** Whether the latest run has been asked, and has not answered. */
  get isRunning(): boolean {
    return this.#isRunning;
  }

  start<Answer>(run: Run<Answer>): void {
    const latest = new AbortController();
    this.#replace(latest);
    // A listener of the former run's signal may have started another.
    if (latest.signal.aborted) return;
    if (run.debounce === undefined) this.#ask(run, latest.signal);
    else {
      this.#timer = setTimeout(() => {
        this.#ask(run, latest.signal);
      }, run.debounce);
    }
  }

  cancel(): void {
    this.#replace(undefined);
  }

  #replace(next: AbortController | undefined): void {
    const former = this.#latest;
    clearTimeout(this.#timer);
    this.#isRunning = false;
    this.#latest = next;
    former?.abort();
  }

  #ask<Answer>(run: Run<Answer>, signal: AbortSignal): void {
    let isAsync = run.debounce !== undefined;
    const succeed = (answer: Answer): void => {
      if (signal.aborted) return;
      this.#isRunning = false;
      run.onAnswer(answer, isAsync);
    };
    const fail = (error: unknown): void => {
      if (signal.aborted) return;
      this.#isRunning = false;
      run.onFailure(error, isAsync);
    };

    this.#isRunning = true;
    let answer: Answer | PromiseLike<Answer>;
    try {
      answer = run.ask(signal);
    } catch (error) {
      fail(error);
      return;
    }
    if (!isPromise(answer)) {
      succeed(answer);
      return;
    }
    isAsync = true;
    Promise.resolve(answer).then(succeed, fail);
    if (!signal.aborted) run.onWait?.();
  }
}

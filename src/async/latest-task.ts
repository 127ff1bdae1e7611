/** Async work of which only the latest run counts: a search, a validation, a lazy import. */

/** Milliseconds after which an answer may never come, and the user needs a way to go on. */
export const OVERDUE_AFTER = 10_000;

export interface Run<Answer> {
  /** Does the work. `signal` is aborted when the run is replaced or cancelled. */
  ask(signal: AbortSignal): Answer | PromiseLike<Answer>;
  /** Milliseconds to wait before `ask`. Without it, `ask` is called at once. */
  debounce?: number;
  /** `ask` has returned a promise. */
  onWait?(): void;
  /** Its promise has been pending for `OVERDUE_AFTER`. The run goes on, and may still answer. */
  onOverdue?(): void;
  /** It asks what the run before it asked, so the time that one has waited counts for it too. */
  continuesWait?: boolean;
  /** `isAsync` is false if `start()` has not returned yet. */
  onAnswer(answer: Answer, isAsync: boolean): void;
  /** `ask` has thrown, or its promise has been rejected. */
  onFailure(error: unknown, isAsync: boolean): void;
}

export const isThenable = <T>(value: T | PromiseLike<T>): value is PromiseLike<T> =>
  typeof (value as { then?: unknown } | null | undefined)?.then === 'function';

/** Starting a run cancels the one before it, whose callbacks are then never called. */
export class LatestTask {
  #isRunning = false;
  #latest: AbortController | undefined;
  #timer: number | undefined;
  /** The wait that is being timed. It may span several runs, of which `run` is the latest. */
  #wait: { run: Run<unknown>; timer: number; isOverdue: boolean } | undefined;

  /** Whether the latest run has been asked, and has not answered. */
  get isRunning(): boolean {
    return this.#isRunning;
  }

  /** Whether the latest run has been told `onOverdue`, or continues one that has, and has not answered. */
  get isOverdue(): boolean {
    return !!this.#wait?.isOverdue;
  }

  start<Answer>(run: Run<Answer>): void {
    const latest = new AbortController();
    if (this.#wait && run.continuesWait) this.#wait.run = run;
    else this.#endWait();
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
    this.#endWait();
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
      this.#endWait();
      run.onAnswer(answer, isAsync);
    };
    const fail = (error: unknown): void => {
      if (signal.aborted) return;
      this.#isRunning = false;
      this.#endWait();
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
    if (!isThenable(answer)) {
      succeed(answer);
      return;
    }
    isAsync = true;
    Promise.resolve(answer).then(succeed, fail);
    if (signal.aborted) return;
    if (run.onOverdue && !this.#wait) this.#startWait(run);
    run.onWait?.();
  }

  #startWait(run: Run<unknown>): void {
    const timer = setTimeout(() => {
      wait.isOverdue = true;
      wait.run.onOverdue?.();
    }, OVERDUE_AFTER);
    const wait = { run, timer, isOverdue: false };
    this.#wait = wait;
  }

  #endWait(): void {
    clearTimeout(this.#wait?.timer);
    this.#wait = undefined;
  }
}

import { OVERDUE_AFTER } from '../async/latest-task.js';

type Done = (allowed: boolean, failure?: { error: unknown }) => void;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}

/** One round of asking a dialog's guards whether it may close. It waits only if one is async. */
export class CloseCheck {
  /** Whether a guard has turned out to be async. */
  waiting = false;
  /** Whether a guard has taken so long that it may never answer. */
  overdue = false;

  readonly #signal: AbortSignal;
  readonly #onWait: () => void;

  /** `signal` calls it off. `onWait` is called when it starts to wait, and when it is overdue. */
  constructor(signal: AbortSignal, onWait: () => void) {
    this.#signal = signal;
    this.#onWait = onWait;
  }

  /** Asks each guard in turn, until one answers `false` or fails. Calls `done` once. */
  run([guard, ...rest]: (() => unknown)[], done: Done): void {
    if (!guard || this.#signal.aborted) {
      done(!guard);
      return;
    }
    const next = (verdict: unknown): void => {
      if (verdict === false) done(false);
      else this.run(rest, done);
    };
    const fail = (error: unknown): void => {
      done(false, { error });
    };
    let answer: unknown;
    try {
      answer = guard();
    } catch (error) {
      fail(error);
      return;
    }
    if (isThenable(answer)) this.#waitFor(answer).then(next, fail);
    else next(answer);
  }

  async #waitFor(answer: PromiseLike<unknown>): Promise<unknown> {
    const timer = setTimeout(() => {
      this.overdue = true;
      this.#onWait();
    }, OVERDUE_AFTER);
    const calledOff = new Promise((resolve) => {
      if (this.#signal.aborted) resolve(false);
      this.#signal.addEventListener('abort', () => {
        resolve(false);
      });
    });
    this.waiting = true;
    this.#onWait();
    try {
      return await Promise.race([answer, calledOff]);
    } finally {
      clearTimeout(timer);
    }
  }
}

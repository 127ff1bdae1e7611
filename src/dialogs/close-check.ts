import { isThenable } from '../async/latest-task.js';

type Done = (allowed: boolean, failure?: { error: unknown }) => void;

/** One round of asking a dialog's guards whether it may close. It waits only if one is async. */
export class CloseCheck {
  /** Whether a guard has turned out to be async. */
  waiting = false;

  readonly #calledOff = new AbortController();
  readonly #signal: AbortSignal;
  readonly #onWait: () => void;

  /** `signal` calls it off. `onWait` is called each time that it starts to wait. */
  constructor(signal: AbortSignal, onWait: () => void) {
    this.#signal = AbortSignal.any([signal, this.#calledOff.signal]);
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

  /** Ends it as a refusal. What its guard answers later changes nothing. */
  callOff(): void {
    this.#calledOff.abort();
  }

  #waitFor(answer: PromiseLike<unknown>): Promise<unknown> {
    const calledOff = new Promise((resolve) => {
      if (this.#signal.aborted) resolve(false);
      this.#signal.addEventListener('abort', () => {
        resolve(false);
      });
    });
    this.waiting = true;
    this.#onWait();
    return Promise.race([calledOff, answer]);
  }
}

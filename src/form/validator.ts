import { LatestTask } from '../async/latest-task.js';
import type { Verdict } from './verdict.js';

/** `signal` is aborted once the answer is no longer wanted. */
export type Validator<Value = string> = (
  value: Value,
  options: { signal: AbortSignal },
) => Verdict | PromiseLike<Verdict>;

/** The verdict of the latest validation. */
export class ValidationTask {
  verdict: unknown;
  /** Whether the latest validation has returned a promise, which has not settled. */
  isPending = false;
  /** Whether the current value has no verdict at all, not even a former validator's. */
  isUndecided = false;

  readonly #task = new LatestTask();
  readonly #onAnswer: () => void;
  readonly #onFailure: (error: unknown) => void;

  /** `onAnswer` is called for a verdict that comes after `start()` has returned, and when one is overdue. */
  constructor(onAnswer: () => void, onFailure: (error: unknown) => void) {
    this.#onAnswer = onAnswer;
    this.#onFailure = onFailure;
  }

  /** Whether it has been pending for `OVERDUE_AFTER`. It stays pending, and a late answer counts. */
  get isOverdue(): boolean {
    return this.#task.isOverdue;
  }

  /**
   * With `isSameValue` only the function is new, as on each render of a framework. The verdict stands
   * meanwhile, and the time limit is not put off. To try again with a new limit, call `stop()` first.
   */
  start(ask: (signal: AbortSignal) => unknown, { isSameValue }: { isSameValue: boolean }): void {
    if (!isSameValue) this.verdict = undefined;
    this.#task.start({
      ask,
      continuesWait: isSameValue,
      onOverdue: this.#onAnswer,
      onWait: () => {
        this.isPending = true;
        this.isUndecided ||= !isSameValue;
      },
      onAnswer: (verdict, isAsync) => {
        this.#settle(verdict, isAsync);
      },
      // A validator that fails lets the value pass: it must not lock the user out of the form.
      onFailure: (error, isAsync) => {
        this.#onFailure(error);
        this.#settle(undefined, isAsync);
      },
    });
  }

  /** Cancels the validation, and forgets its verdict. */
  stop(): void {
    this.#task.cancel();
    this.#settle(undefined, false);
  }

  #settle(verdict: unknown, isAsync: boolean): void {
    this.verdict = verdict;
    this.isPending = this.isUndecided = false;
    if (isAsync) this.#onAnswer();
  }
}

/** Asks a control's validator once per value. */
export class ValidatorRunner<Value> {
  readonly #task: ValidationTask;
  #validator: Validator<Value> | null | undefined;
  #key: string | undefined;

  constructor(onAnswer: () => void) {
    this.#task = new ValidationTask(onAnswer, (error) => {
      console.error('A validator failed:', error);
    });
  }

  get verdict(): unknown {
    return this.#task.verdict;
  }

  /** Whether the current value has no verdict yet. */
  get pending(): boolean {
    return this.#task.isUndecided;
  }

  /** Whether a call of the validator has not answered, even if a former one's verdict stands. */
  get isRunning(): boolean {
    return this.#task.isPending;
  }

  get isOverdue(): boolean {
    return this.#task.isOverdue;
  }

  /** Without a validator it forgets its answer, and so asks again next time. */
  check(validator: Validator<Value> | null, value: Value): void {
    const key = JSON.stringify(value);
    const isSameValue = key === this.#key && !!this.#validator;
    if (isSameValue && validator === this.#validator) return;
    this.#key = key;
    this.#validator = validator;
    if (validator) this.#task.start((signal) => validator(value, { signal }), { isSameValue });
    else this.#task.stop();
  }
}

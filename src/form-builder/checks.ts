/** The checks of a form. Each is asked again when something that it has read changes, and only then. */
import { ValidationTask } from '../form/validator.js';
import { copy, isSame } from './data.js';
import { fieldError, reasonOf } from './errors.js';
import type { FormValues } from './field.js';
import { WatchedValues } from './watched-values.js';

/** The name of the check of the whole form. */
export const WHOLE_FORM = '';

export interface Question {
  /** The app's function. */
  validator: unknown;
  value: unknown;
  ask(value: unknown, values: FormValues, options: { signal: AbortSignal }): unknown;
}

export type CheckState = Readonly<
  Pick<ValidationTask, 'verdict' | 'isPending' | 'isUndecided' | 'isOverdue'>
>;

interface Check {
  readonly task: ValidationTask;
  /** What it was last asked. */
  question: Question;
  /** Whether a value that it has read has changed since. */
  isStale: boolean;
  onChange(): void;
}

const UNASKED: CheckState = {
  verdict: undefined,
  isPending: false,
  isUndecided: false,
  isOverdue: false,
};

function logFailure(name: string, error: unknown): void {
  if (name === WHOLE_FORM) console.error('<sash-form>: the validator failed:', error);
  else console.error(fieldError(name, `failed in validate: ${reasonOf(error)}`, error));
}

export class Checks {
  /** What the checks read. */
  readonly values = new WatchedValues();

  readonly #checks = new Map<string, Check>();
  /** The checks that are pending, and not yet overdue. */
  readonly #awaited = new Set<string>();
  readonly #onChange: (name: string) => void;

  /** `onChange` is called for a check that has answered, is overdue, or has to be run again. */
  constructor(onChange: (name: string) => void) {
    this.#onChange = onChange;
  }

  /** Whether a submit has to wait. */
  get isAwaited(): boolean {
    return this.#awaited.size > 0;
  }

  of(name: string): CheckState {
    return this.#checks.get(name)?.task ?? UNASKED;
  }

  /** Asks, unless it has the answer to this question or is waiting for it. */
  run(name: string, question: Question): void {
    const former = this.#checks.get(name);
    const isSameValue =
      !!former && !former.isStale && isSame(question.value, former.question.value);
    if (isSameValue && question.validator === former.question.validator) return;
    const check = former ?? this.#add(name, question);
    check.question = { ...question, value: copy(question.value) };
    check.isStale = false;
    const ask = (signal: AbortSignal): unknown =>
      this.values.watch(check, (values) => question.ask(copy(question.value), values, { signal }));
    check.task.start(ask, { isSameValue });
    this.#noteWait(name);
  }

  /** Cancels a check, and forgets its verdict. */
  stop(name: string): void {
    const check = this.#checks.get(name);
    if (!check) return;
    this.#checks.delete(name);
    this.#awaited.delete(name);
    this.values.forget(check);
    check.task.stop();
  }

  stopEach(matches: (check: CheckState, name: string) => boolean): void {
    for (const [name, { task }] of [...this.#checks]) if (matches(task, name)) this.stop(name);
  }

  #add(name: string, question: Question): Check {
    const onAnswer = (): void => {
      this.#noteWait(name);
      this.#onChange(name);
    };
    const check: Check = {
      question,
      isStale: false,
      task: new ValidationTask(onAnswer, (error) => {
        logFailure(name, error);
      }),
      onChange: () => {
        check.isStale = true;
        this.#onChange(name);
      },
    };
    this.#checks.set(name, check);
    return check;
  }

  #noteWait(name: string): void {
    const { isPending, isOverdue } = this.of(name);
    if (isPending && !isOverdue) this.#awaited.add(name);
    else this.#awaited.delete(name);
  }
}

import { LatestTask } from '../../async/latest-task.js';
import type { Choice, OptionData } from '../../listbox/choice.js';
import { toItems } from '../../listbox/option-data.js';

/** Finds the options for a query. `signal` is aborted once the answer is no longer wanted. */
export type OptionSource = (
  query: string,
  signal: AbortSignal,
) => readonly OptionData[] | PromiseLike<readonly OptionData[]>;

/** Is told whether the answer has come, or the question was called off. */
export type Waiter = (isAnswered: boolean) => void;

/** Asks a source once typing rests, and keeps only the answer to the latest question. */
export class SourceRunner {
  state: 'idle' | 'loading' | 'failed' = 'idle';
  /** It stays while the next one is awaited, so that the list does not flicker. */
  answer: Choice[] | undefined;
  /** The query that `answer` belongs to. */
  answered: string | undefined;

  readonly #host: Element;
  readonly #onSettled: () => void;
  readonly #waiters = new Set<Waiter>();
  readonly #task = new LatestTask();

  /** `onSettled` is called when an answer or a failure has come. */
  constructor(host: Element, onSettled: () => void) {
    this.#host = host;
    this.#onSettled = onSettled;
  }

  get isAwaited(): boolean {
    return !!this.#waiters.size;
  }

  /** Has `waiter` hear how the current question ends. */
  wait(waiter: Waiter): void {
    this.#waiters.add(waiter);
  }

  /** Asks without delay, unless the question is on its way. */
  hurry(source: OptionSource, query: string): void {
    if (!this.#task.isRunning && !this.isAwaited) this.ask(source, query, 0);
  }

  ask(source: OptionSource, query: string, delay: number): void {
    this.cancel();
    this.state = 'loading';
    this.#task.start({
      debounce: delay,
      ask: (signal) => source(query, signal),
      onAnswer: (options) => {
        try {
          this.answer = toItems(this.#host, options, this.answer ?? []);
          this.state = 'idle';
        } catch (error) {
          this.#fail(error);
        }
        this.#settle(query);
      },
      onFailure: (error) => {
        this.#fail(error);
        this.#settle(query);
      },
    });
  }

  cancel(): void {
    this.#task.cancel();
    this.state = 'idle';
    this.#release(false);
  }

  /** Cancels, and forgets the answer too. */
  reset(): void {
    this.cancel();
    this.answer = this.answered = undefined;
  }

  #release(isAnswered: boolean): void {
    const waiters = [...this.#waiters];
    this.#waiters.clear();
    for (const waiter of waiters) waiter(isAnswered);
  }

  #fail(error: unknown): void {
    console.error(`<${this.#host.localName}>: source failed:`, error);
    this.answer = [];
    this.state = 'failed';
  }

  #settle(query: string): void {
    this.answered = query;
    this.#onSettled();
    this.#release(true);
  }
}

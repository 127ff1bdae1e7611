import { LatestTask } from '../async/latest-task.js';

/** The application's function. `signal` is aborted once the answer is no longer wanted. */
type Ask<Query, Given> = (query: Query, signal: AbortSignal) => Given | PromiseLike<Given>;

export type SourceState = 'idle' | 'loading' | 'failed';

export interface SourceOptions<Given, Item> {
  /** Makes items of what the source has given. If it throws, the source has failed. */
  toItems(given: Given, before: readonly Item[]): Item[];
  /** An answer or a failure has come. */
  onSettled(): void;
}

/** Is told whether the answer has come, or the question was called off. */
export type Waiter = (isAnswered: boolean) => void;

/** Asks a source for items after a debounce, and keeps only the answer to the latest question. */
export class SourceRunner<Query, Given, Item> {
  state: SourceState = 'idle';
  /** It stays while the next one is awaited, so that the list does not flicker. */
  answer: Item[] | undefined;
  /** The query that `answer` belongs to. */
  answered: Query | undefined;

  readonly #host: Element;
  readonly #options: SourceOptions<Given, Item>;
  readonly #waiters = new Set<Waiter>();
  readonly #task = new LatestTask();

  constructor(host: Element, options: SourceOptions<Given, Item>) {
    this.#host = host;
    this.#options = options;
  }

  get isAwaited(): boolean {
    return !!this.#waiters.size;
  }

  /** Has `waiter` hear how the current question ends. */
  wait(waiter: Waiter): void {
    this.#waiters.add(waiter);
  }

  /** Asks without delay, unless the question is on its way. */
  hurry(source: Ask<Query, Given>, query: Query): void {
    if (!this.#task.isRunning && !this.isAwaited) this.ask(source, query, 0);
  }

  ask(source: Ask<Query, Given>, query: Query, delay: number): void {
    this.cancel();
    this.state = 'loading';
    this.#task.start({
      debounce: delay,
      ask: (signal) => source(query, signal),
      onAnswer: (given) => {
        try {
          this.answer = this.#options.toItems(given, this.answer ?? []);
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

  #settle(query: Query): void {
    this.answered = query;
    this.#options.onSettled();
    this.#release(true);
  }
}

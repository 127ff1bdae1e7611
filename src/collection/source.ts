import { LatestTask } from '../async/latest-task.js';

/** The application's function. `signal` is aborted once the answer is no longer wanted. */
type Ask<Query, Given> = (query: Query, signal: AbortSignal) => Given | PromiseLike<Given>;

export type SourceState = 'idle' | 'loading' | 'failed';

/** Why there is no answer: the source has thrown, or has taken longer than `OVERDUE_AFTER`. */
export type SourceFailure = 'error' | 'overdue';

export interface SourceOptions<Query, Given, Item> {
  /** The source as it is now. It is read when the debounce ends. */
  source(): Ask<Query, Given> | null;
  /** Makes items of what the source has given. If it throws, the source has failed. */
  toItems(given: Given, before: readonly Item[]): Item[];
  /** An answer or a failure has come. */
  onSettled(): void;
}

/** Is told whether the answer has come, or the question was called off. */
export type Waiter = (isAnswered: boolean) => void;

interface Question<Query> {
  query: Query;
  /** Whether it has been put again, to a function with the same code as the one before. */
  isRepeated: boolean;
}

/** Asks a source for items after a debounce, and keeps only the answer to the latest question. */
export class SourceRunner<Query, Given, Item> {
  state: SourceState = 'idle';
  /** It stays while the next one is awaited, so that the list does not flicker. */
  answer: Item[] | undefined;
  /** The query that `answer` belongs to. */
  answered: Query | undefined;
  /** Why `answer` is empty, if the source is to blame. */
  failure: SourceFailure | undefined;

  readonly #host: Element;
  readonly #options: SourceOptions<Query, Given, Item>;
  readonly #waiters = new Set<Waiter>();
  readonly #task = new LatestTask();
  /** The latest question, until it is called off. */
  #question: Question<Query> | undefined;

  constructor(host: Element, options: SourceOptions<Query, Given, Item>) {
    this.#host = host;
    this.#options = options;
  }

  get isAwaited(): boolean {
    return !!this.#waiters.size;
  }

  /** Has `waiter` hear how the current question ends. One that is overdue has failed. */
  wait(waiter: Waiter): void {
    this.#waiters.add(waiter);
  }

  /** Calls off those who wait, and lets the question go on. */
  dismissWaiters(): void {
    this.#release(false);
  }

  /** Asks without delay, unless the question is on its way. */
  hurry(query: Query): void {
    if (!this.#task.isRunning && !this.isAwaited) this.ask(query, 0);
  }

  ask(query: Query, delay: number): void {
    this.cancel();
    this.#start({ query, isRepeated: false }, delay);
  }

  /**
   * Puts the question that is under way to the new source, so that the former one's answer never
   * counts. The same code may be a closure over other data, or a framework's copy from a render that
   * the request itself has caused. It gets the question once only, or no answer might ever count.
   */
  sourceReplaced({ isSameCode }: { isSameCode: boolean }): void {
    const question = this.#question;
    const { isRunning } = this.#task;
    if (isSameCode && (!isRunning || question?.isRepeated)) return;
    if (!isSameCode) this.#forgetAnswer();
    const isDebouncing = this.state === 'loading' && !isRunning;
    if (question && !isDebouncing) this.#start({ ...question, isRepeated: isSameCode }, 0);
  }

  cancel(): void {
    this.#question = undefined;
    this.#task.cancel();
    this.state = 'idle';
    this.#release(false);
  }

  /** Cancels, and forgets the answer too. */
  reset(): void {
    this.cancel();
    this.#forgetAnswer();
  }

  #start(question: Question<Query>, delay: number): void {
    const { query } = question;
    const continuesWait = this.state === 'loading';
    this.#question = question;
    this.state = 'loading';
    this.#task.start({
      debounce: delay,
      continuesWait,
      ask: (signal) => this.#options.source()?.(query, signal) as Given | PromiseLike<Given>,
      onAnswer: (given) => {
        let items: Item[];
        try {
          items = this.#options.toItems(given, this.answer ?? []);
        } catch (error) {
          this.#fail(query, error);
          return;
        }
        this.#settle(query, items);
      },
      onFailure: (error) => {
        this.#fail(query, error);
      },
      onOverdue: () => {
        this.#settle(query, [], 'overdue');
      },
    });
  }

  #forgetAnswer(): void {
    this.answer = this.answered = this.failure = undefined;
  }

  #release(isAnswered: boolean): void {
    const waiters = [...this.#waiters];
    this.#waiters.clear();
    for (const waiter of waiters) waiter(isAnswered);
  }

  #fail(query: Query, error: unknown): void {
    console.error(`<${this.#host.localName}>: source failed:`, error);
    this.#settle(query, [], 'error');
  }

  #settle(query: Query, items: Item[], failure?: SourceFailure): void {
    this.answer = items;
    this.answered = query;
    this.failure = failure;
    this.state = failure ? 'failed' : 'idle';
    this.#options.onSettled();
    this.#release(true);
  }
}

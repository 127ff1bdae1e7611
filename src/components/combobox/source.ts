import type { OptionData } from '../select/choices.js';

/** Finds the options for a query. `signal` is aborted once the answer is no longer wanted. */
export type OptionSource = (
  query: string,
  signal: AbortSignal,
) => readonly OptionData[] | PromiseLike<readonly OptionData[]>;

export interface SourceClient {
  /** Takes an answer, and throws if it is no list of options. */
  accept(options: readonly OptionData[]): void;
  /** An answer or a failure has come. */
  settled(): void;
}

/** Asks a source once typing rests, and passes on only the answer to the latest question. */
export class SourceRunner {
  state: 'idle' | 'loading' | 'failed' = 'idle';

  readonly #client: SourceClient;
  #question: AbortController | undefined;
  #timer: number | undefined;

  constructor(client: SourceClient) {
    this.#client = client;
  }

  ask(source: OptionSource, query: string, delay: number): void {
    this.cancel();
    this.state = 'loading';
    this.#timer = setTimeout(() => void this.#run(source, query), delay);
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#question?.abort();
    this.#question = undefined;
    this.state = 'idle';
  }

  async #run(source: OptionSource, query: string): Promise<void> {
    const { signal } = (this.#question = new AbortController());
    try {
      const options = await source(query, signal);
      if (signal.aborted) return;
      this.#client.accept(options);
      this.state = 'idle';
    } catch (error) {
      if (signal.aborted) return;
      console.error('A source failed:', error);
      this.#client.accept([]);
      this.state = 'failed';
    }
    this.#question = undefined;
    this.#client.settled();
  }
}

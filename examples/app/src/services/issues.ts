import { inject } from 'sash-ui/di.js';
import { createStore } from 'sash-ui/store.js';
import { Api, type Draft, type Issue } from './api.js';

/** Every issue that has been fetched. A change made in one view shows in all, kept-alive ones too. */
export class Issues {
  readonly #api = inject(Api);

  readonly store = createStore(
    { byId: new Map<number, Issue>() },
    {
      put: ({ byId }, issues: Issue[]) => ({
        byId: new Map([...byId, ...issues.map((issue) => [issue.id, issue] as const)]),
      }),
    },
  );

  /** Resolves to the ids of the issues that match. */
  async search(query: URLSearchParams, signal: AbortSignal): Promise<number[]> {
    const found = await this.#api.issues(query, signal);
    this.store.actions.put(found);
    return found.map(({ id }) => id);
  }

  fetch = (id: number, signal: AbortSignal) => this.#keep(this.#api.issue(id, signal));
  save = (id: number | undefined, draft: Draft) => this.#keep(this.#api.save(id, draft));
  delete = (id: number) => this.#keep(this.#api.delete(id));
  restore = (id: number) => this.#keep(this.#api.restore(id));

  async #keep(answer: Promise<Issue>): Promise<Issue> {
    const issue = await answer;
    this.store.actions.put([issue]);
    return issue;
  }
}

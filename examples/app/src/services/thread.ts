import { inject, token } from 'sash-ui/di.js';
import { Api, type Comment, type Issue } from './api.js';
import { Issues } from './issues.js';

export const IssueId = token<number>('IssueId');

/** One issue and its comments. Its route has one for as long as that issue is shown, in any tab. */
export class Thread {
  readonly #id = inject(IssueId);
  readonly #api = inject(Api);
  readonly #issues = inject(Issues);

  comments: Comment[] = [];
  /** The comment that is being written. */
  draft = '';

  get issue(): Issue | undefined {
    return this.#issues.store.state.byId.get(this.#id);
  }

  async load(signal: AbortSignal): Promise<void> {
    [this.comments] = await Promise.all([
      this.#api.comments(this.#id, signal),
      this.#issues.fetch(this.#id, signal),
    ]);
  }

  async send(): Promise<void> {
    const { draft } = this;
    this.comments = await this.#api.comment(this.#id, draft);
    if (this.draft === draft) this.draft = '';
    const { issue, comments } = this;
    if (issue) this.#issues.store.actions.put([{ ...issue, commentCount: comments.length }]);
  }
}

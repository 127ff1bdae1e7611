import { inject, token } from 'sash-ui/di.js';
import { dialogs } from 'sash-ui/dialogs.js';
import { Api, type Comment, type Issue } from './api.js';
import { Issues } from './issues.js';
import { texts } from './settings.js';

export const IssueId = token<number>('IssueId');

/** One issue and its comments. Its route has one for as long as that issue is shown, in any tab. */
export class Thread {
  readonly #id = inject(IssueId);
  readonly #api = inject(Api);
  readonly #issues = inject(Issues);

  comments: Comment[] = [];
  /** The comment that is being written. */
  draft = '';

  #sending: Promise<void> | undefined;

  constructor() {
    addEventListener('beforeunload', this.#beforeUnload);
  }

  get issue(): Issue | undefined {
    return this.#issues.store.state.byId.get(this.#id);
  }

  async load(signal: AbortSignal): Promise<void> {
    [this.comments] = await Promise.all([
      this.#api.comments(this.#id, signal),
      this.#issues.fetch(this.#id, signal),
    ]);
  }

  /** Sends the draft, unless it is on its way already. */
  send(): Promise<void> {
    return (this.#sending ??= this.#send().finally(() => (this.#sending = undefined)));
  }

  /** Resolves to whether the draft may be lost. */
  async mayDiscard(): Promise<boolean> {
    await Promise.allSettled([this.#sending]);
    const { discardComment, discard } = texts();
    return (
      !this.draft.trim() || dialogs.confirm(discardComment, { variant: 'danger', okLabel: discard })
    );
  }

  /** The router calls this when it leaves the issue. */
  dispose(): void {
    removeEventListener('beforeunload', this.#beforeUnload);
  }

  async #send(): Promise<void> {
    const { draft } = this;
    this.comments = await this.#api.comment(this.#id, draft);
    if (this.draft === draft) this.draft = '';
    const { issue, comments } = this;
    if (issue) this.#issues.store.actions.put([{ ...issue, commentCount: comments.length }]);
  }

  readonly #beforeUnload = (event: Event): void => {
    if (this.draft.trim()) event.preventDefault();
  };
}

import { css, html, nothing, type TemplateResult } from 'lit';
import { inject } from 'sash-ui/di.js';
import { Router } from 'sash-ui/router.js';
import { select } from 'sash-ui/store.js';
import type { Issue } from '../services/api.js';
import { Issues } from '../services/issues.js';
import { Thread } from '../services/thread.js';
import { deleteIssue } from '../widgets/delete-issue.js';
import { AppElement } from '../widgets/element.js';

/** The base of an issue's page and of its tabs. They all get the `Thread` of the same route. */
export abstract class IssueView extends AppElement {
  protected readonly thread = inject(Thread);

  readonly #issue = select(this, inject(Issues).store, () => this.thread.issue);

  override render(): TemplateResult | typeof nothing {
    return this.#issue.value ? this.renderIssue(this.#issue.value) : nothing;
  }

  protected abstract renderIssue(issue: Issue): TemplateResult;
}

export class IssuePage extends IssueView {
  static override styles = [
    AppElement.styles,
    css`
      header.row {
        flex-wrap: wrap;
        align-items: start;
      }

      hgroup {
        flex: 1 20rem;
      }

      h1 .muted {
        font-weight: 400;
        white-space: nowrap;
      }

      nav.row {
        gap: 1.5rem;
        box-shadow: inset 0 -1px var(--sash-divider);
      }

      nav a {
        padding-block: 0.5rem;
        border-bottom: 2px solid transparent;
        border-radius: 0;
        color: var(--sash-muted);
        font-weight: 500;
        white-space: nowrap;
      }

      nav a:hover,
      nav a.active {
        color: var(--sash-text);
      }

      nav a.active {
        border-color: var(--sash-accent);
      }
    `,
  ];

  readonly #router = inject(Router);
  readonly #issues = inject(Issues);

  protected override renderIssue(issue: Issue): TemplateResult {
    const { t } = this;
    const tabs = this.#router.nav('issue');
    return html`
      <div class="stack">
        <header class="row">
          <hgroup>
            <h1><bdi>${issue.title}</bdi> <bdi class="muted">#${issue.id}</bdi></h1>
            <p class="muted">${t.openedBy(issue.author, t.date(issue.opened))}</p>
          </hgroup>
          <sash-button href="${tabs.find(({ active }) => active)?.href}/edit"
            >${t.edit}</sash-button
          >
          <sash-button @click=${() => this.#delete(issue)}>${t.delete}</sash-button>
        </header>
        <nav class="row" aria-label=${t.sections}>
          ${tabs.map(({ href, active, meta: { label } }) => html`<a href=${href} class=${active ? 'active' : ''}>${label && t[label]}</a>`)}
        </nav>
        <sash-outlet></sash-outlet>
      </div>
    `;
  }

  async #delete(issue: Issue): Promise<void> {
    if (!(await this.thread.mayDiscard()) || !(await deleteIssue(this.#issues, issue))) return;
    const router = this.#router;
    // The list that was kept alive, with its filters.
    const query = router.cache.find(({ name }) => name === 'issues')?.query;
    this.thread.draft = '';
    await router.navigate(router.path('issues', {}, { query }), { replace: true });
  }
}

import { css, html, type TemplateResult } from 'lit';
import { query } from 'lit/decorators.js';
import type { Field, FormEditEvent, SashForm } from 'sash-ui';
import type { Comment, Issue } from '../services/api.js';
import { AppElement } from '../widgets/element.js';
import { avatar, icon } from '../widgets/marks.js';
import { IssueView } from './issue-page.js';

const styles = css`
  section.card,
  li.card,
  dl {
    padding: 1rem 1.25rem;
  }

  li.stack {
    gap: 0.5rem;
  }

  p[dir] {
    white-space: pre-wrap;
  }

  b,
  li a {
    font-weight: 600;
  }

  li a {
    color: var(--sash-accent);
  }

  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    grid-auto-rows: minmax(2rem, auto);
    align-items: center;
    gap: 0 1.5rem;
  }

  @media (width >= 48rem) {
    #overview {
      grid-template-columns: minmax(0, 1fr) 19rem;
    }
  }
`;

export class OverviewTab extends IssueView {
  static override styles = [AppElement.styles, styles];

  protected override renderIssue(issue: Issue): TemplateResult {
    const { t } = this;
    const { description, status, priority, assignee, due } = issue;
    return html`
      <div id="overview" class="stack">
        <section class="card"><p dir="auto">${description || t.noDescription}</p></section>
        <dl class="card">
          <dt class="muted">${t.status}</dt>
          <dd class="row">${icon(status)} ${t[status]}</dd>
          <dt class="muted">${t.priority}</dt>
          <dd class="row">${icon(priority)} ${t[priority]}</dd>
          <dt class="muted">${t.assignee}</dt>
          <dd class="row">${assignee && avatar(assignee)} ${assignee ?? t.nobody}</dd>
          <dt class="muted">${t.due}</dt>
          <dd>${due ? t.date(due) : '–'}</dd>
        </dl>
      </div>
    `;
  }
}

export class CommentsTab extends IssueView {
  static override styles = [AppElement.styles, styles];

  @query('sash-form') form!: SashForm;

  protected override renderIssue(): TemplateResult {
    const { t, thread } = this;
    const fields: Field[] = [
      { name: 'text', type: 'textarea', label: t.yourComment, required: true },
    ];
    const renderComment = ({ author, written, text }: Comment): TemplateResult => html`
      <li class="card stack">
        <p class="row">
          ${avatar(author)} <b>${author}</b> <span class="muted">${t.date(written)}</span>
        </p>
        <p dir="auto">${text}</p>
      </li>
    `;
    return html`
      <div class="stack">
        <ul class="stack" aria-label=${t.commentCount(thread.comments.length)}>
          ${thread.comments.map(renderComment)}
        </ul>
        <sash-form
          submitlabel=${t.send}
          .fields=${fields}
          .value=${{ text: thread.draft }}
          @input=${({ detail }: FormEditEvent<{ text: string }>) => (thread.draft = detail.value.text)}
          @submit=${() => this.form.waitUntil(thread.send())}
        ></sash-form>
      </div>
    `;
  }
}

export class FilesTab extends IssueView {
  static override styles = [AppElement.styles, styles];

  protected override renderIssue({ files }: Issue): TemplateResult {
    if (!files.length) return html`<p class="card empty">${this.t.noFiles}</p>`;
    return html`
      <ul class="stack">
        ${files.map(({ name, href }) => html`<li class="card row">${icon('file')} <a href=${href} download=${name} dir="auto">${name}</a></li>`)}
      </ul>
    `;
  }
}

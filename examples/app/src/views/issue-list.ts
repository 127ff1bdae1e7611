import { html, nothing, type TemplateResult } from 'lit';
import { query, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Field, FormEditEvent, SashForm, SashMenu } from 'sash-ui';
import { inject } from 'sash-ui/di.js';
import { Router, type Route } from 'sash-ui/router.js';
import { select } from 'sash-ui/store.js';
import { Api, type Issue } from '../services/api.js';
import { Issues } from '../services/issues.js';
import { deleteIssue } from '../widgets/delete-issue.js';
import { AppElement } from '../widgets/element.js';
import { assigneeField, priorityField, statusField } from '../widgets/fields.js';
import { avatar, icon } from '../widgets/marks.js';
import { peekAt } from '../widgets/peek.js';
import { styles } from './issue-list.styles.js';

/** A picture that a screen reader reads, and a tooltip explains. */
const mark = (label: string, picture: TemplateResult): TemplateResult =>
  html`<span role="img" aria-label=${label} data-tooltip=${label}>${picture}</span>`;

export class IssueList extends AppElement {
  static override styles = [AppElement.styles, styles];

  /** Its data are the ids of the issues that match its query, or why there are none. */
  declare route: Route<number[] | Error>;
  @query('sash-form') filters!: SashForm;
  @query('sash-menu') menu!: SashMenu;
  /** The issue that the menu was last opened on. */
  @state() chosen?: Issue;

  readonly #api = inject(Api);
  readonly #router = inject(Router);
  readonly #issues = inject(Issues);
  readonly #byId = select(this, this.#issues.store, ({ byId }) => byId);

  override render(): TemplateResult {
    const { t, route } = this;
    const issues = (route.data instanceof Error ? [] : route.data)
      .flatMap((id) => this.#byId.value.get(id) ?? [])
      .filter(({ deleted }) => !deleted);
    const filters: Field[] = [
      { name: 'q', label: t.search, clearable: true, autocomplete: 'off', span: 2 },
      { ...statusField(t), placeholder: t.any },
      { ...priorityField(t), placeholder: t.any },
      { ...assigneeField(t, this.#api), placeholder: t.any },
    ];
    return html`
      <div class="stack">
        <div class="row">
          <h1>${t.issues}</h1>
          <sash-button variant="primary" href=${this.#router.href('new')}>
            ${icon('plus', 'start')} ${t.newIssue}
          </sash-button>
        </div>
        <sash-form
          role="search"
          columns="5"
          submitlabel=""
          .fields=${filters}
          .value=${guard([route], () => Object.fromEntries(route.query))}
          @input=${this.#onFilter}
        ></sash-form>
        <div id="summary" class="row muted">
          <span role="status">${t.issueCount(issues.length)}</span>
          <span id="hint">${t.listHint}</span>
        </div>
        <ul id="list" class="card" ?hidden=${!issues.length}>
          ${repeat(issues, ({ id }) => id, this.#renderIssue)}
        </ul>
        ${issues.length ? nothing : this.#renderEmpty()}
      </div>
      ${this.#renderMenu()}
    `;
  }

  readonly #renderIssue = (issue: Issue): TemplateResult => {
    const { t } = this;
    const { id, title, status, priority, assignee, due } = issue;
    const peek = peekAt(issue);
    return html`
      <li data-id=${id}>
        ${mark(t[status], icon(status))}
        <span class="muted">#${id}</span>
        <a href="/issues/${id}" dir="auto" @pointerenter=${peek} @focus=${peek}>${title}</a>
        <span class="muted" data-tooltip=${due ? t.due : nothing}>${due && t.date(due)}</span>
        ${mark(`${t.priority}: ${t[priority]}`, icon(priority))}
        ${assignee && mark(`${t.assignee}: ${assignee}`, avatar(assignee))}
      </li>
    `;
  };

  #renderEmpty(): TemplateResult {
    const { t, route } = this;
    if (!(route.data instanceof Error)) return html`<p class="card empty">${t.noMatch}</p>`;
    return html`
      <div class="card empty stack">
        <p role="alert">${route.data.message}</p>
        <p><sash-button @click=${() => this.#router.reload()}>${t.retry}</sash-button></p>
      </div>
    `;
  }

  #renderMenu(): TemplateResult {
    const { t, chosen } = this;
    return html`
      <sash-menu
        for="list"
        trigger="contextmenu"
        label=${chosen?.title ?? ''}
        @beforetoggle=${this.#onMenu}
      >
        <sash-menu-item href="/issues/${chosen?.id}">${t.view}</sash-menu-item>
        <sash-menu-item href="/issues/edit/${chosen?.id}">${t.edit}</sash-menu-item>
        <hr />
        <sash-menu-item variant="danger" @select=${this.#onDelete}>${t.delete}</sash-menu-item>
      </sash-menu>
    `;
  }

  #onFilter({ detail }: FormEditEvent<Record<string, string>>): void {
    const query = Object.entries(detail.value).filter(([, value]) => value);
    // A search takes one step of the history, not one for each letter.
    const replace = detail.name === 'q' && this.route.query.has('q');
    void this.#router.navigate(this.#router.path('issues', {}, { query }), { replace });
  }

  #onMenu(event: ToggleEvent): void {
    this.chosen = this.#byId.value.get(Number(this.menu.contextTarget?.closest('li')?.dataset.id));
    if (!this.chosen) event.preventDefault();
  }

  async #onDelete(): Promise<void> {
    const row = this.menu.contextTarget?.closest('li');
    const neighbour = row?.nextElementSibling ?? row?.previousElementSibling;
    if (this.chosen && (await deleteIssue(this.#issues, this.chosen)))
      (neighbour?.querySelector('a') ?? this.filters).focus();
  }
}

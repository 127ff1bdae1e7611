import { css, html, type TemplateResult } from 'lit';
import { inject } from 'sash-ui/di.js';
import { Router, type Route } from 'sash-ui/router.js';
import type { Member } from '../services/api.js';
import { AppElement } from '../widgets/element.js';
import { avatar } from '../widgets/marks.js';

export default class Team extends AppElement {
  static override styles = [
    AppElement.styles,
    css`
      table {
        border-spacing: 0;
      }

      th,
      td {
        padding: 0.625rem 1rem;
        font-weight: 500;
        text-align: start;
      }

      td {
        border-top: 1px solid var(--sash-divider);
        font-weight: inherit;
      }

      a {
        color: var(--sash-accent);
      }
    `,
  ];

  declare route: Route<Member[]>;

  readonly #router = inject(Router);

  override render(): TemplateResult {
    const { t } = this;
    const renderMember = ({ name, role, assigned }: Member): TemplateResult => html`
      <tr>
        <td><span class="row">${avatar(name)} ${name}</span></td>
        <td>${t[role]}</td>
        <td>
          <a href=${this.#router.href('issues', {}, { query: { assignee: name } })}
            >${t.issueCount(assigned)}</a
          >
        </td>
      </tr>
    `;
    return html`
      <div class="stack">
        <h1>${t.team}</h1>
        <table class="card">
          <tr class="muted">
            <th>${t.userName}</th>
            <th>${t.role}</th>
            <th>${t.issues}</th>
          </tr>
          ${this.route.data.map(renderMember)}
        </table>
      </div>
    `;
  }
}

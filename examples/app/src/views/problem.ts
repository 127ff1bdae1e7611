/** The views that stand in for a page that cannot be shown. */
import { css, html, type TemplateResult } from 'lit';
import { inject } from 'sash-ui/di.js';
import { Router, type Route } from 'sash-ui/router.js';
import { AppElement } from '../widgets/element.js';

const styles = css`
  :host {
    display: grid;
    justify-items: center;
    gap: 0.25rem;
    padding-top: 16vh;
    text-align: center;
  }

  sash-button {
    margin-top: 1rem;
  }
`;

export class NotFound extends AppElement {
  static override styles = [AppElement.styles, styles];

  override render(): TemplateResult {
    const { t } = this;
    return html`
      <h1>${t.notFound}</h1>
      <p class="muted">${t.notFoundText}</p>
      <sash-button href="/issues" variant="primary">${t.allIssues}</sash-button>
    `;
  }
}

export class Problem extends AppElement {
  static override styles = [AppElement.styles, styles];

  declare route: Route;

  readonly #router = inject(Router);

  override render(): TemplateResult {
    const { t } = this;
    const { error } = this.route;
    return html`
      <h1>${t.problem}</h1>
      <p class="muted">${error instanceof Error ? error.message : ''}</p>
      <sash-button variant="primary" @click=${() => this.#router.reload()}>${t.retry}</sash-button>
    `;
  }
}

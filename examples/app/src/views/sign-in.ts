import { css, html, type TemplateResult } from 'lit';
import { query } from 'lit/decorators.js';
import type { Field, FormSubmitEvent, SashForm } from 'sash-ui';
import { inject } from 'sash-ui/di.js';
import { Router, type Route } from 'sash-ui/router.js';
import type { Credentials } from '../services/api.js';
import { Session } from '../services/session.js';
import { AppElement } from '../widgets/element.js';

export class SignIn extends AppElement {
  static override styles = [
    AppElement.styles,
    css`
      .card {
        max-width: 24rem;
        margin: 8vh auto 0;
        padding: 1.5rem;
      }

      sash-form::part(submit-button) {
        flex: auto;
      }
    `,
  ];

  declare route: Route;
  @query('sash-form') form!: SashForm;

  readonly #router = inject(Router);
  readonly #session = inject(Session);

  override render(): TemplateResult {
    const { t } = this;
    const fields: Field[] = [
      {
        name: 'name',
        label: t.userName,
        required: true,
        autocomplete: 'username',
        autocapitalize: 'none',
      },
      {
        name: 'password',
        type: 'password',
        label: t.password,
        required: true,
        revealable: true,
        autocomplete: 'current-password',
      },
    ];
    return html`
      <div class="card stack">
        <div>
          <h1>${t.signIn}</h1>
          <p class="muted">${t.accounts}</p>
        </div>
        <sash-form .fields=${fields} submitlabel=${t.signIn} @submit=${this.#onSubmit}></sash-form>
      </div>
    `;
  }

  #onSubmit({ detail }: FormSubmitEvent<Credentials>): void {
    void this.form.waitUntil(this.#signIn(detail.value));
  }

  async #signIn(credentials: Credentials): Promise<void> {
    const router = this.#router;
    await this.#session.store.actions.signIn(credentials);
    // It refuses a `next` that is missing, or leads to another site.
    const hasGone = await router.navigate(this.route.query.get('next'), { replace: true });
    if (!hasGone && !router.pending) await router.navigate('/', { replace: true });
  }
}

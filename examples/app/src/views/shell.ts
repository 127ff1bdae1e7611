import { css, html, nothing, type TemplateResult } from 'lit';
import { inject } from 'sash-ui/di.js';
import { Router } from 'sash-ui/router.js';
import { select } from 'sash-ui/store.js';
import type { User } from '../services/api.js';
import { Session } from '../services/session.js';
import { AppElement } from '../widgets/element.js';
import { avatar, icon } from '../widgets/marks.js';
import { AppNotes } from '../widgets/notes.js';
import { AppSettings } from '../widgets/settings-panel.js';

/** The header, and the place for the page. */
export class Shell extends AppElement {
  static dependencies = [AppNotes, AppSettings];
  static override styles = [
    AppElement.styles,
    css`
      header {
        position: sticky;
        top: 0;
        z-index: 1;
        border-bottom: 1px solid var(--sash-divider);
        background: var(--sash-surface);
      }

      header > .row,
      main {
        max-width: 66rem;
        margin-inline: auto;
        padding: 0.5rem 1rem;
      }

      header .row {
        gap: 0.25rem;
      }

      main {
        padding-block: 1.5rem 4rem;
      }

      #logo {
        display: grid;
        padding: 0.375rem;
        border-radius: 0.5rem;
        background: var(--sash-accent);
        color: var(--sash-surface);
      }

      b {
        margin-inline: 0.25rem 1rem;
        font-size: 1rem;
        font-weight: 600;
      }

      nav {
        flex: auto;
      }

      nav a {
        padding: 0.375rem 0.625rem;
        border-radius: var(--sash-radius);
        color: var(--sash-muted);
        font-weight: 500;
        white-space: nowrap;
      }

      nav a:hover,
      nav a.active {
        background: color-mix(in srgb, var(--sash-text) 7%, transparent);
        color: var(--sash-text);
      }

      @media (width < 30rem) {
        b {
          display: none;
        }
      }
    `,
  ];

  readonly #router = inject(Router);
  readonly #session = inject(Session);
  readonly #user = select(this, this.#session.store, ({ user }) => user);

  override render(): TemplateResult {
    const { t } = this;
    const user = this.#user.value;
    const links = this.#router
      .nav('shell')
      .filter(({ meta }) => this.#session.may(meta))
      .map(
        ({ href, active, meta: { label } }) =>
          html`<a href=${href} class=${active ? 'active' : ''}>${label && t[label]}</a>`,
      );
    return html`
      <header>
        <div class="row">
          <span id="logo">${icon('brand')}</span>
          <b>${t.tracker}</b>
          <nav class="row" aria-label=${t.menu}>${links}</nav>
          <app-notes></app-notes>
          <app-settings></app-settings>
          ${user ? this.#renderUser(user) : nothing}
        </div>
      </header>
      <main><sash-outlet></sash-outlet></main>
    `;
  }

  #renderUser({ name, role }: User): TemplateResult {
    const label = `${name} (${this.t[role]})`;
    return html`
      <sash-button id="user" variant="ghost" aria-label=${label} data-tooltip=${label}
        >${avatar(name)}</sash-button
      >
      <sash-menu for="user" placement="bottom-end">
        <sash-menu-item @select=${this.#signOut}>${this.t.signOut}</sash-menu-item>
      </sash-menu>
    `;
  }

  async #signOut(): Promise<void> {
    // A page with unsent text may refuse.
    if (!(await this.#router.navigate('/sign-in'))) return;
    this.#router.clearCache();
    await this.#session.store.actions.signOut();
  }
}

import { css, html, type TemplateResult } from 'lit';
import { query } from 'lit/decorators.js';
import type { Field, FormEditEvent, SashForm } from 'sash-ui';
import { consume } from 'sash-ui/di.js';
import { Api, MODES, type ServerMode } from '../services/api.js';
import { ACCENTS, LANGUAGES, settings, type Settings } from '../services/settings.js';
import { AppElement } from './element.js';
import { icon } from './marks.js';

/** A button, and the popover with the switches for the look, the language and the server. */
export class AppSettings extends AppElement {
  static tagName = 'app-settings';
  static override styles = [
    AppElement.styles,
    css`
      .stack {
        width: 17rem;
        max-width: 100%;
        padding-block: 0.25rem;
      }

      #server {
        padding-top: 1rem;
        border-top: 1px solid var(--sash-divider);
      }
    `,
  ];

  @query('#server') server!: SashForm;

  readonly #api = consume(this, Api);

  override render(): TemplateResult {
    const { t } = this;
    const accents = ACCENTS.map((value) => ({ value, label: t[value] }));
    const modes = MODES.map((value) => ({ value, label: t[value] }));
    const languages = Object.entries(LANGUAGES).map(([value, { languageName: label }]) => ({
      value,
      label,
    }));
    const look: Field[] = [
      { name: 'dark', type: 'switch', label: t.dark },
      { name: 'accent', type: 'select', label: t.accent, options: accents, clearable: false },
      { name: 'lang', type: 'select', label: t.language, options: languages, clearable: false },
    ];
    const server: Field[] = [
      { name: 'mode', type: 'radio', label: t.server, options: modes, orientation: 'horizontal' },
    ];
    return html`
      <sash-button id="open" variant="ghost" aria-label=${t.settings} data-tooltip=${t.settings}>
        ${icon('settings')}
      </sash-button>
      <sash-popover for="open" label=${t.settings} placement="bottom-end" @toggle=${this.#onToggle}>
        <div class="stack">
          <sash-form
            submitlabel=""
            .fields=${look}
            .value=${settings.state}
            @change=${this.#onLook}
          ></sash-form>
          <sash-form
            id="server"
            submitlabel=""
            .fields=${server}
            @change=${this.#onMode}
          ></sash-form>
        </div>
      </sash-popover>
    `;
  }

  #onLook({ detail }: FormEditEvent<Settings>): void {
    settings.actions.change(detail.value);
  }

  #onMode({ detail }: FormEditEvent<ServerMode>): void {
    const api = this.#api.value;
    if (api) void this.server.waitUntil(api.setMode(detail.value));
  }

  #onToggle({ newState }: ToggleEvent): void {
    const { server } = this;
    const api = this.#api.value;
    if (api && newState === 'open')
      void server.waitUntil(api.mode().then((mode) => server.reset(mode)));
  }
}

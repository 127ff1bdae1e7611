import { css, html, type TemplateResult } from 'lit';
import { query } from 'lit/decorators.js';
import type { SashTextarea, SashWindow } from 'sash-ui';
import { keep, recall } from '../services/storage.js';
import { AppElement } from './element.js';
import { icon } from './marks.js';

type Notes = Partial<Pick<SashWindow, 'x' | 'y' | 'width' | 'height'>> & { text: string };

/** A button, and the window that it opens. Its text and its place outlast a reload. */
export class AppNotes extends AppElement {
  static tagName = 'app-notes';
  static override styles = [
    AppElement.styles,
    css`
      sash-window {
        --sash-window-width: 20rem;
      }
    `,
  ];

  @query('sash-window') window!: SashWindow;
  @query('sash-textarea') field!: SashTextarea;

  readonly #start = recall<Notes>('notes', { text: '' });

  override render(): TemplateResult {
    const { t } = this;
    const { text, x, y, width, height } = this.#start;
    return html`
      <sash-button
        variant="ghost"
        commandfor="window"
        command="show-modal"
        aria-label=${t.notes}
        data-tooltip=${t.notes}
      >
        ${icon('notes')}
      </sash-button>
      <sash-window
        id="window"
        label=${t.notes}
        .x=${x}
        .y=${y}
        .width=${width}
        .height=${height}
        @input=${this.#keep}
        @move=${this.#keep}
        @resize=${this.#keep}
      >
        <sash-textarea
          aria-label=${t.notes}
          hint=${t.notesHint}
          rows="6"
          .value=${text}
        ></sash-textarea>
      </sash-window>
    `;
  }

  #keep(): void {
    const { x, y, width, height } = this.window;
    keep('notes', { text: this.field.value, x, y, width, height });
  }
}

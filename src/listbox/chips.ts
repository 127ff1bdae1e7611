import type { TemplateResult } from 'lit';
import { html } from '../element/html.js';
import { CROSS, icon } from '../element/icons.js';
import { localize } from '../i18n/localize.js';
import * as strings from '../i18n/strings.js';
import type { Choice } from './choice.js';

export function renderChip(
  host: Element,
  choice: Choice,
  disabled: boolean,
  remove: (choice: Choice) => void,
): TemplateResult {
  return html`
    <span part="chip">
      <span aria-hidden="true" aria-disabled=${disabled}>${choice.label}</span>
      ${renderRemoveButton(host, choice.label, disabled || choice.isDisabled, () => {
        remove(choice);
      })}
    </span>
  `;
}

/** It is no tab stop: Backspace and the list do its job for the keyboard. */
export function renderRemoveButton(
  host: Element,
  label: string,
  isHidden: boolean,
  remove: () => void,
): TemplateResult {
  return html`<button
    part="chip-remove-button"
    class="icon"
    tabindex="-1"
    aria-label=${localize(host, strings.remove)(label)}
    ?hidden=${isHidden}
    @click=${remove}
  >
    ${icon(CROSS)}
  </button>`;
}

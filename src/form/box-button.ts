import type { TemplateResult } from 'lit';
import { keepFocus } from '../dom/events.js';
import { unshadowed } from '../dom/unshadowed.js';
import { html } from '../element/html.js';
import { CROSS, icon } from '../element/icons.js';
import { localize } from '../i18n/localize.js';
import * as strings from '../i18n/strings.js';

export function isOnButton(event: Event): boolean {
  return (event.composedPath() as Element[]).some(
    (node) => unshadowed(node).localName === 'button',
  );
}

/** It is no tab stop: the keyboard has its own ways to empty a field. */
export function clearButton(host: Element, onClick: (event: Event) => void): TemplateResult {
  return html`
    <button
      part="clear-button"
      class="icon"
      tabindex="-1"
      aria-label=${localize(host, strings.clear)}
      @mousedown=${keepFocus}
      @click=${onClick}
    >
      <slot name="clear-icon">${icon(CROSS)}</slot>
    </button>
  `;
}

/** The native form, with a place for the summary, the fields and the buttons. */
import { html, nothing, type TemplateResult } from 'lit';
import { hasDefaultContent, renderOnSlotChange } from '../../core/slots.js';
import * as strings from '../../core/strings.js';
import type { Size } from '../../theme/size.styles.js';
import { passEnterOn } from './actions.js';

interface Host extends HTMLElement {
  size: Size;
  submitLabel: string;
  busy: boolean;
  disabled: boolean;
  requestSubmit(): void;
}

export function renderFrame(host: Host, grid: Element, isWaiting: boolean): TemplateResult {
  const hasSlotted = hasDefaultContent(host);
  const hasButton = !hasSlotted && !!host.submitLabel;
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
    host.requestSubmit();
  };
  const onEnter = (event: Event): void => {
    passEnterOn(event, host.shadowRoot?.getElementById('slot') as Element);
  };
  const button = hasButton
    ? html`<sash-button
        part="submit-button"
        type="submit"
        variant="primary"
        size=${host.size}
        ?loading=${host.busy || isWaiting}
        ?disabled=${host.disabled}
        >${host.submitLabel}</sash-button
      >`
    : html`<button hidden @click=${onEnter}>${strings.submit}</button>`;
  return html`
    <form part="form" novalidate aria-busy=${host.busy || nothing} @submit=${onSubmit}>
      <div id="top"></div>
      <div>${grid}</div>
      <div id="actions" part="actions" ?hidden=${!hasSlotted && !hasButton}>
        <slot id="slot" @slotchange=${renderOnSlotChange}></slot>
        ${button}
      </div>
    </form>
  `;
}

/** The native form, with a place for the summary, the fields and the buttons. */
import { nothing, type TemplateResult } from 'lit';
import { unsafeStatic } from 'lit/static-html.js';
import { html } from '../../element/html.js';
import { readAttribute } from '../../element/internal.js';
import { hasDefaultContent, renderOnSlotChange } from '../../element/slots.js';
import { buttonBehind } from '../../form/submitter.js';
import { localize } from '../../i18n/localize.js';
import * as strings from '../../i18n/strings.js';
import type { Size } from '../../theme/size.js';
import { SashButton } from '../button/button.js';
import { useOwn, withTags } from './own-controls.js';
import { passEnterOn } from './slotted-buttons.js';

interface Host extends HTMLElement {
  size: Size;
  busy: boolean;
  disabled: boolean;
  [readAttribute](name: string): string | null;
  requestSubmit(submitter?: HTMLElement): void;
}

export function renderFrame(host: Host, grid: Element, isWaiting: boolean): TemplateResult {
  const hasSlotted = hasDefaultContent(host);
  const submit = localize(host, strings.submit);
  const label = host[readAttribute]('submitlabel') ?? submit;
  const hasButton = !hasSlotted && !!label;
  const onSubmit = (event: SubmitEvent): void => {
    event.preventDefault();
    event.stopPropagation();
    host.requestSubmit(buttonBehind(event.submitter));
  };
  const onEnter = (event: Event): void => {
    passEnterOn(event, host.shadowRoot?.getElementById('slot') as Element);
  };
  // eslint-disable-next-line no-restricted-syntax -- a tag that the registry has accepted
  const tag = unsafeStatic(useOwn(SashButton));
  const button = hasButton
    ? withTags`<${tag}
        part="submit-button"
        type="submit"
        variant="primary"
        size=${host.size}
        ?loading=${host.busy || isWaiting}
        ?disabled=${host.disabled}
        >${label}</${tag}>`
    : html`<button hidden @click=${onEnter}>${submit}</button>`;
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

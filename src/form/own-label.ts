import { nothing, type TemplateResult } from 'lit';
import { html } from '../element/html.js';
import { renderOnSlotChange } from '../element/slots.js';

/** The label over a native control. An empty one would take its placeholder's place as the name. */
export function renderLabel(text: string, shown: boolean): TemplateResult {
  return html`
    <label id="label" part="label" for=${shown ? 'control' : nothing} ?hidden=${!shown}>
      <slot name="label" @slotchange=${renderOnSlotChange}>${text}</slot>
    </label>
  `;
}

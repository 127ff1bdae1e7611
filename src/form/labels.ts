/** The label that a control renders, and clicks on it or on a label around the control. */
import { nothing, type TemplateResult } from 'lit';
import { isFromNestedWidget } from '../dom/nested-fields.js';
import { matches } from '../dom/unshadowed.js';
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

function nearestControl(event: Event): Element | undefined {
  return (event.composedPath() as Element[]).find((node) =>
    matches(node, 'label,a[href],button,input,select,textarea,details'),
  );
}

/**
 * The browser follows a click on a label with one on its control, and from outside `root` both
 * would look like clicks on the host. Links and other controls in the label get no second click,
 * so theirs go through.
 */
export function hideLabelClick(event: Event, root: Node): void {
  const nearest = nearestControl(event);
  if (nearest?.localName === 'label' && root.contains(nearest)) {
    event.stopImmediatePropagation();
  }
}

/**
 * For a click on a part that is no native control: a label around the host would take it for a
 * click on its own text.
 */
export function keepFromLabel(event: Event): void {
  if (event.composedPath().some((node) => node instanceof HTMLLabelElement)) event.preventDefault();
}

/**
 * A `click` listener for a label with a slot. WebKit overlooks slotted controls in a label, and
 * every engine overlooks an editor.
 */
export function spareSlottedControls(event: Event): void {
  const label = event.currentTarget as HTMLLabelElement;
  const nearest = nearestControl(event);
  const isInWidget = isFromNestedWidget(event, (label.getRootNode() as ShadowRoot).host);
  if (!isInWidget && (!nearest || label.contains(nearest))) return;
  label.htmlFor = '';
  setTimeout(() => {
    label.removeAttribute('for');
  });
}

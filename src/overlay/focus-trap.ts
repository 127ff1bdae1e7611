import type { TemplateResult } from 'lit';
import { isTab } from '../dom/events.js';
import { focusFirst } from '../dom/focus-first.js';
import { html } from '../element/html.js';
import { tabStops } from './focus.js';

/**
 * Puts a guard at each end of `content` that sends focus round to the other end. Between them the
 * browser moves focus itself, so date fields, media controls and frames keep their inner stops.
 * Render it straight into the container, which needs `tabindex="-1"`.
 */
export function trapFocus(content: unknown, active = true): TemplateResult {
  const guard = html`<i data-focus-guard tabindex="0" ?hidden=${!active} @focus=${wrap}></i>`;
  return html`${guard}${content}${guard}`;
}

function wrap(event: FocusEvent): void {
  const guard = event.target as HTMLElement;
  const container = guard.parentElement as HTMLElement;
  const from = event.relatedTarget;
  const stops = tabStops(container);
  const atStart = !guard.previousElementSibling;
  // Focus that comes from nowhere is entering, from the browser's own bars, unless it left a frame.
  const leaving = from ? from !== container : stops.at(atStart ? 0 : -1)?.localName === 'iframe';
  focusFirst([...(atStart === leaving ? stops.reverse() : stops), container]);
}

/** A `keydown` listener for the container: from there, Shift+Tab would pass no guard. */
export function wrapFromContainer(event: KeyboardEvent): void {
  const container = event.currentTarget as HTMLElement;
  if (isTab(event) && event.shiftKey && event.target === container) {
    event.preventDefault();
    focusFirst(tabStops(container).reverse());
  }
}

/** Keeps focus inside a layer: guards turn Tab round, and a listener pulls back what escapes. */
import type { TemplateResult } from 'lit';
import { activeElement, contains } from '../dom/composed-tree.js';
import { isTab, listen, undoAll } from '../dom/events.js';
import { focusFirst } from '../dom/focus-first.js';
import { matches } from '../dom/unshadowed.js';
import { html } from '../element/html.js';
import { tabStops } from './focus.js';
import { openLayers, type Layer } from './layers.js';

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

/**
 * Shows a dialog that has guards, and leaves the first focus to the caller. The browser focuses a
 * guard, which would pass focus on to the last tab stop and so scroll to it.
 */
export function showGuardedModal(dialog: HTMLDialogElement): void {
  const keepFromGuard = (event: Event): void => {
    if (matches(event.target, '[data-focus-guard]')) event.stopPropagation();
  };
  const stopListening = listen(dialog, 'focus', keepFromGuard, true);
  dialog.showModal();
  stopListening();
}

/** A `keydown` listener for the container: from there, Shift+Tab would pass no guard. */
export function wrapFromContainer(event: KeyboardEvent): void {
  const container = event.currentTarget as HTMLElement;
  if (isTab(event) && event.shiftKey && event.target === container) {
    event.preventDefault();
    focusFirst(tabStops(container).reverse());
  }
}

/**
 * Pulls focus back when a press or a script takes it out of a layer, unless it went to a layer
 * above. Modals need none of this: the rest of the page is inert. Returns the undo.
 */
export function confineFocus(layer: Layer): () => void {
  let lastInside: HTMLElement | null = null;
  const onFocus = (): void => {
    const active = activeElement();
    const layers = openLayers();
    const index = layers.indexOf(layer);
    const above = layers.slice(index + 1);
    if (contains(layer.surface, active)) lastInside = active;
    else if (index >= 0 && !above.some((each) => each.trapsFocus || contains(each.host, active))) {
      focusFirst([lastInside, ...tabStops(layer.surface), layer.surface]);
    }
  };
  // A move within a shadow tree is not seen from outside that tree.
  return undoAll(
    ...[document, layer.host.getRootNode()].map((root) => listen(root, 'focusin', onFocus)),
  );
}

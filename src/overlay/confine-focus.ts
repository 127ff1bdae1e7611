import { activeElement, contains } from '../dom/composed-tree.js';
import { listen, undoAll } from '../dom/events.js';
import { focusFirst } from '../dom/focus-first.js';
import { tabStops } from './focus.js';
import { openLayers, type Layer } from './layers.js';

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

/** Finds the dialogs, popovers and pickers that the browser dismisses by itself. */
import { activeElement, ancestors, descendants } from '../dom/composed-tree.js';
import { listen, undoAll } from '../dom/events.js';
import { matches, unshadowed } from '../dom/unshadowed.js';
import { openLayers, type Entry } from './layers.js';

/** `:is()` forgives an engine that has no `:open`. */
const CANDIDATES = 'dialog[open],:popover-open,:is(select:open,input:open)';

export const hasCloseWatcher = (): boolean => 'CloseWatcher' in globalThis;

function isNativeLayer(node: EventTarget): node is HTMLElement {
  if (!matches(node, CANDIDATES) || openLayers().some(({ surface }) => surface === node))
    return false;
  // Properties, since an engine ignores the attributes' values that it does not know.
  const { popover, closedBy = 'none' } = unshadowed(node as HTMLElement & { closedBy?: string });
  if (matches(node, ':popover-open')) return popover !== 'manual';
  return closedBy !== 'none' || matches(node, ':modal,:not(dialog)');
}

/** Those of the document, and those in shadow roots that are among `nodes`. */
function nativeLayers(nodes: EventTarget[]): HTMLElement[] {
  return [...nodes, ...document.querySelectorAll(CANDIDATES)].filter(isNativeLayer);
}

/** The native layers that a layer would be in front of, if `source` opened it now. */
export function openNativeLayers(source: Element | undefined): HTMLElement[] {
  return nativeLayers([...ancestors(activeElement()), ...ancestors(source)]);
}

/** A native layer that closes is no longer behind `layer` when it opens again. Returns the undo. */
export function watchLayersBehind(layer: Entry): () => void {
  const forget = (event: Event): void => {
    // A dialog's `close` comes a task late, and may be of an earlier opening.
    if (event.type === 'close' && matches(event.target, '[open]')) return;
    layer.behind = layer.behind.filter((each) => each !== event.target);
  };
  // Not every engine fires `beforetoggle` on a dialog.
  return undoAll(
    ...layer.behind.flatMap((each) => [
      listen(each, 'beforetoggle', forget),
      listen(each, 'close', forget),
    ]),
  );
}

export function nativeLayersBehind({ surface, behind }: Entry): HTMLElement[] {
  return [...ancestors(surface), ...behind].filter(isNativeLayer);
}

export function nativeLayersInFront(layer: Entry, event: Event): HTMLElement[] {
  const behind = nativeLayersBehind(layer);
  // With close watchers, the browser itself puts a popover in any other shadow root first.
  const scope = hasCloseWatcher() ? layer.host : document.documentElement;
  const popovers = descendants(scope).filter((each) => matches(each, ':popover-open'));
  return nativeLayers([...event.composedPath(), ...popovers]).filter(
    (each) => !behind.includes(each),
  );
}

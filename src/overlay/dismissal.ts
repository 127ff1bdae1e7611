/** Decides which layer gets an outside press. */
import { invocationOf } from '../dom/commands.js';
import { contains } from '../dom/composed-tree.js';
import { listen, undoAll } from '../dom/events.js';
import { matches } from '../dom/unshadowed.js';
import { openLayers, requestDismissal, stack, type Entry, type Layer } from './layers.js';
import { nativeLayersInFront } from './native-layers.js';

/** Whether a native layer is in front of `layer`, and takes the press instead. */
function isBehindNativeLayer(layer: Entry, event: Event): boolean {
  return nativeLayersInFront(layer, event).some(
    (each) => !matches(each, 'dialog[closedby=closerequest]:not(:modal)'),
  );
}

/** Dismisses the light layers that `element` is not part of, as a press on it would one by one. */
export function dismissUnrelated(element: Element): void {
  for (const layer of openLayers().toReversed()) {
    if (layer.modal ?? contains(layer.host, element)) return;
    if (layer.closedBy() === 'any') requestDismissal(layer);
  }
}

function isInside({ host, surface, source, modal }: Layer, event: PointerEvent): boolean {
  const path = event.composedPath();
  if (modal) return path.includes(surface) && !modal.isOnBackdrop(event, surface);
  // A button that controls the layer would otherwise close it, and then open it again.
  return path.some(
    (node) => node === surface || node === source || invocationOf(node)?.target === host,
  );
}

/** Notes which layer a press began outside of. Its release then dismisses that layer. */
export function notePressStart(event: PointerEvent): void {
  const layer = stack().layers.findLast(
    (each) => each.modal ?? (each.closedBy() === 'any' || isInside(each, event)),
  );
  const outside = layer?.closedBy() === 'any' && !isInside(layer, event);
  stack().pressedOutside = outside && !isBehindNativeLayer(layer, event) ? layer : undefined;
}

/** Listens for outside presses, for all layers at once. Returns the undo. */
export function listenForDismissal(): () => void {
  const state = stack();

  const forgetPress = (): void => {
    state.pressedOutside = undefined;
  };
  const onRelease = (event: Event): void => {
    const layer = state.pressedOutside;
    // A modal waits for the click: closed any sooner, a tap would land on the page behind it.
    if (event.type !== (layer?.modal ? 'click' : 'pointerup')) return;
    forgetPress();
    requestDismissal(layer);
  };

  return undoAll(
    listen(document, 'keydown', forgetPress, true),
    listen(document, 'pointerdown', notePressStart, true),
    listen(document, 'pointerup', onRelease, true),
    listen(document, 'click', onRelease, true),
    forgetPress,
  );
}

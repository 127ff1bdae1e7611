/** Decides which layer gets Escape and an outside press. */
import { invocationOf } from '../dom/commands.js';
import { ancestors, contains } from '../dom/composed-tree.js';
import { defaultAction, isComposing, listen, undoAll } from '../dom/events.js';
import { matches } from '../dom/unshadowed.js';
import { openLayers, stack, type Entry, type Layer } from './layers.js';

const NATIVE_LAYER = 'dialog:modal,:popover-open:not([popover=manual])';

/** The open native dialogs and popovers that the browser dismisses by itself. */
export function nativeLayers(): Element[] {
  return [...document.querySelectorAll(NATIVE_LAYER)];
}

/** Whether a native dialog or popover is in front of `layer`, and so gets the event instead. */
function isBehindNativeLayer(layer: Entry, event: Event): boolean {
  const notInFront = [
    ...ancestors(layer.surface),
    ...layer.behind,
    ...openLayers().map(({ surface }) => surface),
  ];
  return [...event.composedPath(), ...nativeLayers()].some(
    (node) => matches(node, NATIVE_LAYER) && !notInFront.includes(node as Node),
  );
}

/** Escape in a search field that has text is for clearing that text. */
function clearsSearchField(event: KeyboardEvent): boolean {
  const [field] = event.composedPath();
  return (
    field instanceof HTMLInputElement && field.matches('[type=search]:read-write') && !!field.value
  );
}

/** For a close request from the browser, such as Android's Back. Escape is handled on `keydown`. */
export function handleCloseRequest(): void {
  if (!stack().escape) requestDismissal(closeRequestTarget());
}

function closeRequestTarget(): Entry | undefined {
  return stack().layers.findLast((layer) => layer.modal ?? layer.closedBy() !== 'none');
}

function requestDismissal(layer: Layer | undefined): void {
  if (layer && openLayers().includes(layer) && layer.closedBy() !== 'none') layer.dismiss();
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

/** Listens for Escape and outside presses, for all layers at once. Returns the undo. */
export function listenForDismissal(): () => void {
  const state = stack();

  const onKey = (event: KeyboardEvent): void => {
    const layer = closeRequestTarget();
    state.pressedOutside = undefined;
    state.escape = event.key === 'Escape' ? event : undefined;
    if (!state.escape || isComposing(event) || !layer) return;
    if (clearsSearchField(event) || isBehindNativeLayer(layer, event)) return;
    defaultAction(event, () => {
      // Left to itself, the browser forces a dialog shut on the second Escape, veto or not.
      event.preventDefault();
      requestDismissal(layer);
    });
  };
  // A task later, because WebKit queues its close request, and the key can be up before that runs.
  const onKeyUp = (): void => {
    const { escape } = state;
    setTimeout(() => {
      if (state.escape === escape) state.escape = undefined;
    });
  };
  const onRelease = (event: Event): void => {
    const layer = state.pressedOutside;
    // A modal waits for the click: closed any sooner, a tap would land on the page behind it.
    if (event.type !== (layer?.modal ? 'click' : 'pointerup')) return;
    state.pressedOutside = undefined;
    requestDismissal(layer);
  };

  return undoAll(
    listen(document, 'keydown', onKey, true),
    listen(document, 'keyup', onKeyUp, true),
    listen(document, 'pointerdown', notePressStart, true),
    listen(document, 'pointerup', onRelease, true),
    listen(document, 'click', onRelease, true),
    () => {
      state.escape = state.pressedOutside = undefined;
    },
  );
}

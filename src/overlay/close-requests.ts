/**
 * Gives each close request, which is Escape or Android's Back, to one layer.
 *
 * Only the browser knows whether an application's `CloseWatcher` is on top. So a layer has a watcher
 * too, which for a modal is that of its `<dialog>`, and Escape is left to the browser. But watchers
 * that are made with no user activation between them form a group, one request goes to all of it,
 * and a second veto in a row is overruled. So a watcher only tells of a request. The stack decides.
 */
import { setAttribute } from '../dom/attributes.js';
import { defaultAction, isComposing, listen, undoAll } from '../dom/events.js';
import { matches } from '../dom/unshadowed.js';
import { openLayers, requestDismissal, stack, type Entry } from './layers.js';
import { hasCloseWatcher, nativeLayersBehind, nativeLayersInFront } from './native-layers.js';

declare const CloseWatcher: new () => NonNullable<Entry['watcher']>;

const takesRequests = (layer: Entry): boolean => !!layer.modal || layer.closedBy() !== 'none';

const topLayer = (): Entry | undefined => stack().layers.findLast(takesRequests);

export function dropWatcher(layer: Entry): void {
  layer.watcher?.destroy();
  layer.watcher = undefined;
}

/**
 * Takes the watchers from the layers that would ignore a request, so that Back leaves the page, and
 * gives the top layer one. A lower layer waits, as a new watcher goes ahead of all others.
 */
export function updateWatchers(): void {
  if (!hasCloseWatcher()) return;
  const { layers } = stack();
  for (const layer of layers) if (layer.watcher && !takesRequests(layer)) dropWatcher(layer);
  const top = layers.findLast((layer) => !layer.escapeOnly && takesRequests(layer));
  if (top && !top.modal && !top.watcher) addWatcher(top);
}

function addWatcher(layer: Entry): void {
  const watcher = (layer.watcher = new CloseWatcher());
  // Cancelling spares the rest of a group, but uses up the one veto that the next watcher has.
  if (!navigator.userActivation.isActive) {
    listen(watcher, 'cancel', (event) => {
      event.preventDefault();
      if (event.cancelable) handleCloseRequest();
    });
  }
  listen(watcher, 'close', () => {
    dropWatcher(layer);
    // First, so that whatever a listener opens along with its veto is ahead of the new watcher.
    updateWatchers();
    handleCloseRequest();
  });
}

/** Call it when the browser tells a layer of a close request. It may tell several of the same one. */
export function handleCloseRequest(): void {
  const state = stack();
  const request = (state.request ??= { layer: topLayer() });
  const { layer } = request;
  request.layer = undefined;
  request.release ??= holdDialogs();
  endRequestSoon();
  requestDismissal(layer);
}

/** Keeps the browser from closing the dialogs of the stack, and those behind it. Returns the undo. */
function holdDialogs(): () => void {
  const top = topLayer();
  const modals = openLayers().flatMap(({ modal, surface }) => (modal ? [surface] : []));
  const dialogs = new Set([...modals, ...(top ? nativeLayersBehind(top) : [])]);
  return undoAll(...[...dialogs].filter((each) => matches(each, 'dialog')).map(hold));
}

function hold(dialog: Element): () => void {
  const closedBy = dialog.getAttribute('closedby');
  setAttribute(dialog, 'closedby', 'none');
  return () => {
    setAttribute(dialog, 'closedby', closedBy);
  };
}

function endRequest(): void {
  stack().request?.release?.();
  stack().request = undefined;
}

/** A task later: the rest of a group has yet to hear of it, and WebKit queues its request. */
function endRequestSoon(): void {
  const { request } = stack();
  if (!request) return;
  setTimeout(() => {
    if (stack().request === request) endRequest();
  });
}

/** Escape in a search field that has text is for clearing that text. */
function clearsSearchField(event: KeyboardEvent): boolean {
  const [field] = event.composedPath();
  return (
    field instanceof HTMLInputElement && field.matches('[type=search]:read-write') && !!field.value
  );
}

/** Whether the browser will pass the key on to a watcher, and close no native popover behind it. */
function canLeaveToBrowser(layer: Entry, event: Event): boolean {
  return (
    event.isTrusted &&
    hasCloseWatcher() &&
    !layer.escapeOnly &&
    nativeLayersBehind(layer).every((each) => matches(each, 'dialog[open]'))
  );
}

function onKeyDown(event: KeyboardEvent): void {
  endRequest();
  if (event.key !== 'Escape') return;
  updateWatchers();
  const layer = topLayer();
  const request = (stack().request = { layer: undefined as Entry | undefined });
  if (!layer || isComposing(event) || clearsSearchField(event)) return;
  if (nativeLayersInFront(layer, event).length) return;
  const isLeftToBrowser = canLeaveToBrowser(layer, event);
  if (isLeftToBrowser) request.layer = layer;
  defaultAction(event, () => {
    // A listener may have closed the layer, and then the key is not for the next one.
    if (isLeftToBrowser && openLayers().includes(layer)) return;
    event.preventDefault();
    requestDismissal(layer);
  });
}

/** Listens for all layers at once. Returns the undo. */
export function listenForCloseRequests(): () => void {
  return undoAll(
    listen(document, 'keydown', onKeyDown, true),
    listen(document, 'keyup', endRequestSoon, true),
    // A native picker may have kept the key's release to itself.
    listen(document, 'pointerdown', endRequest, true),
    // Whether a window takes requests depends on where focus is.
    listen(document, 'focusin', updateWatchers, true),
    () => {
      // A dialog behind the last layer stays held until the browser is through with its group.
      if (stack().request?.release) endRequestSoon();
      else endRequest();
    },
  );
}

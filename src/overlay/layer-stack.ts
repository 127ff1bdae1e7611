/**
 * The one stack of everything that floats. It alone decides when scroll is locked, where focus
 * returns and, through `close-requests.ts` and `dismissal.ts`, who gets Escape and an outside press.
 */
import { activeElement, contains } from '../dom/composed-tree.js';
import { listen, undoAll } from '../dom/events.js';
import { focusFirst } from '../dom/focus-first.js';
import { dropWatcher, listenForCloseRequests, updateWatchers } from './close-requests.js';
import { notePressStart, listenForDismissal } from './dismissal.js';
import { stack, topModal, type Entry, type Layer } from './layers.js';
import { openNativeLayers, watchLayersBehind } from './native-layers.js';

/** True during the focus events of a return, which must not count as the user's interest. */
export function isReturningFocus(): boolean {
  return !!stack().returningFocus;
}

/**
 * Puts a layer on top while `show` reveals it. Returns the function that takes it off again,
 * which calls `hide` at the right moment.
 */
export function pushLayer(layer: Layer, show: () => void, hide: () => void): () => void {
  const state = stack();
  const { layers } = state;
  const active = activeElement();
  const below = layers.findLast(({ host }) => contains(host, active));
  const entry: Entry = Object.assign(layer, {
    behind: openNativeLayers(layer.source),
    returnTo: [active, below?.source, ...(below?.returnTo ?? [])],
  });
  const modalChanged = (): void => {
    if (!layer.modal) return;
    if (topModal()) state.unlockScroll ??= layer.modal.lockScroll();
    else {
      state.unlockScroll?.();
      state.unlockScroll = undefined;
    }
    for (const other of [...layers]) other.modalChanged?.();
    for (const watcher of state.modalWatchers ?? []) watcher();
  };

  layers.push(entry);
  state.stopListening ??= undoAll(listenForDismissal(), listenForCloseRequests());
  const stopWatching = undoAll(watch(entry), watchLayersBehind(entry));
  updateWatchers();
  show();
  modalChanged();

  return () => {
    layers.splice(layers.indexOf(entry), 1);
    stopWatching();
    dropWatcher(entry);
    for (const other of layers.toReversed()) {
      // A modal stands on its own, even if the button that opened it goes away.
      const anchor = other.modal ? undefined : other.source;
      if (contains(layer.host, other.host) || contains(layer.host, anchor)) other.orphaned();
    }
    releaseFocus(entry, hide);
    modalChanged();
    updateWatchers();
    if (!layers.length) {
      state.stopListening?.();
      state.stopListening = undefined;
    }
  };
}

/** Moves the layers that follow the top modal above all others, and keeps their order. */
export function raiseFollowers(): void {
  stack().layers.sort((a, b) => +!b.modalChanged - +!a.modalChanged);
}

/** Tracks focus, presses and `closedby` of a layer, for its dismissal and the return of focus. */
function watch(entry: Entry): () => void {
  const { host } = entry;
  const closedBy = new MutationObserver(updateWatchers);
  closedBy.observe(host, { attributeFilter: ['closedby'] });
  return undoAll(
    () => {
      closedBy.disconnect();
    },
    listen(host, 'focusin', ({ relatedTarget }) => {
      entry.hadFocus = true;
      // The user may come to a layer that traps nothing long after it has opened.
      const from = relatedTarget as HTMLElement | null;
      if (!entry.trapsFocus && !contains(host, from)) entry.cameFrom = from;
    }),
    listen(host, 'focusout', ({ relatedTarget }) => (entry.hadFocus = !relatedTarget), true),
    // The document cannot see where in a closed shadow root a press landed.
    listen(
      host.getRootNode(),
      'pointerdown',
      (event) => {
        if (event.currentTarget !== document) notePressStart(event);
      },
      true,
    ),
  );
}

function releaseFocus(entry: Entry, hide: () => void): void {
  const state = stack();
  const active = activeElement();
  const isLost = active === document.body && (entry.trapsFocus || entry.hadFocus);
  const inside = contains(entry.host, active) || isLost;
  state.returningFocus = true;
  hide();
  // Under a modal that is still open, candidates outside it are inert and refuse focus.
  if (inside || (entry.trapsFocus && !topModal())) {
    const candidates = [entry.source, entry.cameFrom, ...entry.returnTo, topModal()?.surface];
    // One inside the layer may still have focus, and so seem to take it.
    focusFirst(
      candidates.filter((each) => !contains(entry.host, each)),
      { preventScroll: !entry.trapsFocus },
    );
  }
  state.returningFocus = false;
}

/**
 * The one stack of everything that floats. It alone decides who gets Escape and an outside press,
 * when scroll is locked, and where focus returns.
 */
import { activeElement, ancestors, contains } from '../core/composed-tree.js';
import { defaultAction, listen, undoAll } from '../core/events.js';
import { focusFirst } from './focus.js';

export const CLOSED_BY = ['any', 'closerequest', 'none'] as const;

/** What dismisses a layer: Escape or an outside press, Escape alone, or neither. */
export type ClosedBy = (typeof CLOSED_BY)[number];

export interface Layer {
  host: HTMLElement;
  /** The element that is in the top layer. */
  surface: HTMLElement;
  /** The element that opened it. A press on it is not an outside press. */
  source?: HTMLElement | undefined;
  /** Present on modals, which keep Escape and presses from the layers below. Returns its undo. */
  lockScroll?: () => () => void;
  /** Whether focus goes back on release even if it is no longer inside. */
  trapsFocus?: boolean;
  closedBy(): ClosedBy;
  /** The user wants it gone. It may refuse. */
  dismiss(): void;
  /** The layer that it sits in has gone. */
  orphaned(): void;
  /** Another modal, or none, is now on top. */
  modalChanged?(): void;
}

interface Entry extends Layer {
  /** Where focus may return to if not to the source, best first. */
  returnTo: (HTMLElement | null | undefined)[];
  cameFrom?: HTMLElement | null;
  hadFocus?: boolean;
}

interface Stack {
  layers: Entry[];
  returningFocus?: boolean;
  escapeIsDown?: boolean;
  stopListening?: (() => void) | undefined;
  unlockScroll?: (() => void) | undefined;
}

/** Kept under a global symbol, so that two copies of Sash on a page share it. */
function stack(): Stack {
  return ((globalThis as Record<symbol, Stack>)[Symbol.for('sash.layers')] ??= { layers: [] });
}

/** The open layers, bottom first. */
export function openLayers(): readonly Layer[] {
  return stack().layers;
}

export function topModal(): Layer | undefined {
  return openLayers().findLast((layer) => layer.lockScroll);
}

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
    returnTo: [active, below?.source, ...(below?.returnTo ?? [])],
  });
  const modalChanged = (): void => {
    if (!layer.lockScroll) return;
    if (topModal()) state.unlockScroll ??= layer.lockScroll();
    else {
      state.unlockScroll?.();
      state.unlockScroll = undefined;
    }
    for (const other of [...layers]) other.modalChanged?.();
  };

  layers.push(entry);
  state.stopListening ??= listenToUser();
  const stopWatchingFocus = listen(layer.host, 'focusin', ({ relatedTarget }: FocusEvent) => {
    entry.hadFocus = true;
    // The user may come to a layer that traps nothing long after it has opened.
    const from = relatedTarget as HTMLElement | null;
    if (!layer.trapsFocus && !contains(layer.host, from)) entry.cameFrom = from;
  });
  show();
  modalChanged();

  return () => {
    layers.splice(layers.indexOf(entry), 1);
    stopWatchingFocus();
    for (const other of layers.toReversed()) {
      if (contains(layer.host, other.host) || contains(layer.host, other.source)) other.orphaned();
    }
    releaseFocus(entry, hide);
    modalChanged();
    if (!layers.length) {
      state.stopListening?.();
      state.stopListening = undefined;
    }
  };
}

/** Moves a layer to the top, for one that must stay above a modal that opened after it. */
export function raiseLayer(host: HTMLElement): void {
  stack().layers.sort((a, b) => +(a.host === host) - +(b.host === host));
}

function releaseFocus(entry: Entry, hide: () => void): void {
  const state = stack();
  const active = activeElement();
  const inside = contains(entry.host, active) || (entry.hadFocus && active === document.body);
  state.returningFocus = true;
  hide();
  // Under a modal that is still open, candidates outside it are inert and refuse focus.
  if (inside || (entry.trapsFocus && !topModal())) {
    focusFirst([entry.source, entry.cameFrom, ...entry.returnTo, topModal()?.surface], {
      preventScroll: !entry.trapsFocus,
    });
  }
  state.returningFocus = false;
}

/** Whether a native dialog or popover is in front of `layer`, and so gets the event instead. */
function behindNativeLayer(layer: Layer, event: Event): boolean {
  const around = ancestors(layer.surface);
  return [...event.composedPath(), ...document.querySelectorAll(':popover-open')].some(
    (node) =>
      node instanceof Element &&
      node.matches('dialog:modal,:popover-open:not([popover=manual])') &&
      !around.includes(node) &&
      !openLayers().some(({ surface }) => surface === node),
  );
}

/** For a close request from the browser, such as Android's Back. Escape has been seen to already. */
export function handleCloseRequest(): void {
  if (!stack().escapeIsDown) requestDismissal(closeRequestTarget());
}

function closeRequestTarget(): Layer | undefined {
  return openLayers().findLast((layer) => layer.lockScroll ?? layer.closedBy() !== 'none');
}

function requestDismissal(layer: Layer | undefined): void {
  if (layer && openLayers().includes(layer) && layer.closedBy() !== 'none') layer.dismiss();
}

/** Dismisses the light layers that `element` is not part of, as a press on it would one by one. */
export function dismissUnrelated(element: Element): void {
  for (const layer of openLayers().toReversed()) {
    if (layer.lockScroll ?? contains(layer.host, element)) return;
    if (layer.closedBy() === 'any') requestDismissal(layer);
  }
}

function isInside({ host, surface, source, lockScroll }: Layer, event: PointerEvent): boolean {
  const path = event.composedPath();
  if (!lockScroll || path[0] !== surface) {
    // A button that controls the layer would otherwise close it, and then open it again.
    const controls = (node: Partial<Element>): boolean =>
      node === source || node.getAttribute?.('commandfor') === host.id;
    return path.includes(surface) || (!lockScroll && path.some(controls));
  }
  // A press on the backdrop has the dialog as its target too.
  const { left, right, top, bottom } = surface.getBoundingClientRect();
  return event.x >= left && event.x <= right && event.y >= top && event.y <= bottom;
}

function listenToUser(): () => void {
  let pressedOutside: Layer | undefined;

  const onKey = (event: KeyboardEvent): void => {
    pressedOutside = undefined;
    const layer = closeRequestTarget();
    stack().escapeIsDown = event.key === 'Escape' && event.type === 'keydown';
    if (!stack().escapeIsDown || event.isComposing || !layer) return;
    if (behindNativeLayer(layer, event)) return;
    defaultAction(event, () => {
      // Left to itself, the browser forces a dialog shut on the second Escape, veto or not.
      event.preventDefault();
      requestDismissal(layer);
    });
  };
  const onPress = (event: PointerEvent): void => {
    const layer = openLayers().findLast(
      (each) => each.lockScroll ?? (each.closedBy() === 'any' || isInside(each, event)),
    );
    const outside = layer?.closedBy() === 'any' && !isInside(layer, event);
    pressedOutside = outside && !behindNativeLayer(layer, event) ? layer : undefined;
  };
  const onRelease = (event: Event): void => {
    // A modal waits for the click: closed any sooner, a tap would land on the page behind it.
    if (event.type === (pressedOutside?.lockScroll ? 'click' : 'pointerup')) {
      requestDismissal(pressedOutside);
      pressedOutside = undefined;
    }
  };

  return undoAll(
    () => (stack().escapeIsDown = false),
    listen(document, 'keydown', onKey, true),
    listen(document, 'keyup', onKey, true),
    listen(document, 'pointerdown', onPress, true),
    listen(document, 'pointerup', onRelease, true),
    listen(document, 'click', onRelease, true),
  );
}

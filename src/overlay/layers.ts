/** What a layer is, and the state of the stack. `layer-stack.ts` is what changes it. */

export const CLOSED_BY = ['any', 'closerequest', 'none'] as const;

/** What dismisses a layer: Escape or an outside press, Escape alone, or neither. */
export type ClosedBy = (typeof CLOSED_BY)[number];

/** What only modals need. They bring it along, so that other overlays carry none of its code. */
export interface Modality {
  /** Returns its undo. */
  lockScroll(): () => void;
  isOnBackdrop(event: PointerEvent, surface: HTMLElement): boolean;
}

export interface Layer {
  host: HTMLElement;
  /** The element that is in the top layer. */
  surface: HTMLElement;
  /** The element that opened it. A press on it is not an outside press. */
  source?: HTMLElement | undefined;
  /** A modal keeps Escape and presses from the layers below. */
  modal?: Modality;
  /** Whether focus goes back on release even if it is no longer inside. */
  trapsFocus?: boolean;
  /** Whether it leaves Android's Back alone, as what the user has not opened should. */
  escapeOnly?: boolean;
  closedBy(): ClosedBy;
  /** The user wants it gone. It may refuse. */
  dismiss(): void;
  /** The layer that it sits in has gone. */
  orphaned(): void;
  /** Another modal, or none, is now on top. */
  modalChanged?(): void;
}

/** A layer, with what the stack remembers about it. */
export interface Entry extends Layer {
  /** Where focus may return to if not to the source, best first. */
  returnTo: (HTMLElement | null | undefined)[];
  cameFrom?: HTMLElement | null;
  /** Whether focus has been inside, and has not moved on to another element. */
  hadFocus?: boolean;
  /** The native layers that were open before it. */
  behind: Element[];
  /** Its `CloseWatcher`. */
  watcher?: (EventTarget & { destroy(): void }) | undefined;
}

/** One press of Escape or Back, of which the browser may tell several layers. */
interface CloseRequest {
  /** The layer that is still to get it. */
  layer: Entry | undefined;
  /** Lets the browser close dialogs again. */
  release?: () => void;
}

interface Stack {
  layers: Entry[];
  pressedOutside?: Entry | undefined;
  returningFocus?: boolean;
  request?: CloseRequest | undefined;
  stopListening?: (() => void) | undefined;
  unlockScroll?: (() => void) | undefined;
  /** Called when another modal, or none, is on top. For what is not on the stack itself. */
  modalWatchers?: Set<() => void>;
}

/** Kept under a global symbol, so that two copies of Sash on a page share it. */
export function stack(): Stack {
  return ((globalThis as Record<symbol, Stack>)[Symbol.for('sash.layers')] ??= { layers: [] });
}

/** The open layers, bottom first. */
export function openLayers(): readonly Layer[] {
  return stack().layers;
}

export function requestDismissal(layer: Layer | undefined): void {
  if (layer && openLayers().includes(layer) && layer.closedBy() !== 'none') layer.dismiss();
}

export function topModal(): Layer | undefined {
  return openLayers().findLast((layer) => layer.modal);
}

import { fireBeforeToggle } from './events.js';
import { pushLayer } from './layer-stack.js';
import type { Layer } from './layers.js';
import { animateOut, hideSurface } from './surface.js';

export type OverlayHost = HTMLElement & { open: boolean };

export interface OverlayControllerOptions {
  /** Whether it may open now. Asked before `beforetoggle` and again after it. By default it may. */
  canOpen?(): boolean;
  /** Renders the surface, and says how it acts on the stack. */
  prepare(): Layer;
  /** Puts the surface on the screen. Returns what undoes its other effects on closing. */
  present(layer: Layer): () => void;
  /** The state has changed, and the screen is about to follow. It is the place to queue `toggle`. */
  onToggle(wasOpen: boolean): void;
  /** An opening did not go ahead. */
  onRefuse?(): void;
  /** The surface is on the screen and on the stack. */
  onPresent?(): void;
  /** The exit animation is over. */
  onExit?(): void;
}

/**
 * The open state of anything that floats. It fires `beforetoggle`, keeps the host's `open` in step,
 * puts the surface on the layer stack and animates it out. A server never calls `connect()`, so
 * there an `open` attribute does nothing.
 */
export class OverlayController {
  readonly #host: OverlayHost;
  readonly #options: OverlayControllerOptions;
  #isOpen = false;
  #isConnected = false;
  /** Leaving the document takes a surface off the screen, even if the host is back at once. */
  #wasDisconnected = false;
  #isChangingState = false;
  #isUpdatingScreen = false;
  #removeLayer: (() => void) | undefined;
  #latestExit: Promise<unknown> | undefined;

  constructor(host: OverlayHost, options: OverlayControllerOptions) {
    this.#host = host;
    this.#options = options;
  }

  /** The state that the events have told of. The host's `open` is a step ahead while it is set. */
  get isOpen(): boolean {
    return this.#isOpen;
  }

  /** Whether it is on the layer stack. An open overlay outside the document is not. */
  get isPresented(): boolean {
    return !!this.#removeLayer;
  }

  get isConnected(): boolean {
    return this.#isConnected;
  }

  connect(): void {
    this.#isConnected = true;
    if (!this.#host.open) return;
    // A microtask later, so that what was inserted with it is upgraded and a dialog around it is open.
    queueMicrotask(() => {
      this.setOpen(this.#host.open);
    });
  }

  /** Takes it off the screen. Whether it also closes is for the host to say. */
  disconnect(): void {
    this.#isConnected = false;
    this.#wasDisconnected = true;
    this.#updateScreen();
  }

  /** Call it when the host's `open` has changed. An opening waits for the host to be connected. */
  followAttribute(): void {
    if (this.#isConnected || this.#isOpen) this.setOpen(this.#host.open);
  }

  /** Opens or closes it. Does nothing when called from a `beforetoggle` listener. */
  setOpen(open: boolean): void {
    if (this.#isChangingState) return;
    const wasOpen = this.#isOpen;
    this.#isChangingState = true;
    if (open !== wasOpen && this.#askToToggle()) this.#isOpen = open;
    if (this.#host.open !== this.#isOpen) this.#host.open = this.#isOpen;
    this.#isChangingState = false;

    if (this.#isOpen !== wasOpen) this.#options.onToggle(wasOpen);
    else if (open && !wasOpen) this.#options.onRefuse?.();
    this.#updateScreen();
  }

  #askToToggle(): boolean {
    const isAllowed = (): boolean => this.#isOpen || (this.#options.canOpen?.() ?? true);
    // Twice, because a listener may remove or disable the host.
    return isAllowed() && fireBeforeToggle(this.#host, this.#isOpen) && isAllowed();
  }

  #updateScreen(): void {
    if (this.#isUpdatingScreen || !(this.#mustHide || this.#mustShow)) return;
    this.#isUpdatingScreen = true;
    try {
      if (this.#mustHide) this.#hide();
      else this.#show();
    } finally {
      this.#isUpdatingScreen = false;
    }
    // Showing and hiding move focus, and a focus listener may have changed the state.
    this.#updateScreen();
  }

  get #mustShow(): boolean {
    return !this.isPresented && this.#isOpen && this.#isConnected && this.#host.isConnected;
  }

  get #mustHide(): boolean {
    return this.isPresented && (!this.#isOpen || this.#wasDisconnected);
  }

  #show(): void {
    this.#wasDisconnected = false;
    const layer = this.#options.prepare();
    const { surface } = layer;
    // It may still be animating out.
    hideSurface(surface);
    surface.inert = false;

    let undo: () => void;
    this.#removeLayer = pushLayer(
      layer,
      () => (undo = this.#options.present(layer)),
      () => {
        undo();
        void this.#exit(surface);
      },
    );
    this.#options.onPresent?.();
  }

  #hide(): void {
    const removeLayer = this.#removeLayer;
    this.#removeLayer = undefined;
    removeLayer?.();
  }

  async #exit(surface: HTMLElement): Promise<void> {
    const exit = animateOut(surface);
    this.#latestExit = exit;
    await exit;
    if (this.isPresented || this.#latestExit !== exit) return;
    hideSurface(surface);
    this.#options.onExit?.();
  }
}

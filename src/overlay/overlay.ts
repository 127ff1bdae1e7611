import type { TemplateResult } from 'lit';
import { isServer } from '../dom/page.js';
import { hasBrand, OVERLAY } from '../dom/brands.js';
import { causedBy } from '../dom/event-source.js';
import { attribute } from '../element/attribute.js';
import { SashElement } from '../element/element.js';
import { html } from '../element/html.js';
import { builtIn } from '../element/internal.js';
import { OverlayController } from './controller.js';
import { queueToggle } from './events.js';
import { relocating } from './internal.js';
import type { Layer } from './layers.js';

export interface ShowOptions {
  /** The element that opens it. It is the `source` of the toggle events, and focus returns there. */
  source?: HTMLElement | undefined;
}

export type LayerOptions = Pick<Layer, 'closedBy'> & Partial<Layer>;

/**
 * The base of everything that floats: the `open` state, its events, and a place on the layer stack.
 * A subclass renders a surface, an element with `id="surface"` and `popover="manual"`.
 *
 * @fires {ToggleEvent} beforetoggle - It is about to open or close. Opening can be cancelled.
 * @fires {ToggleEvent} toggle - It has opened or closed.
 * @cssstate shown - It is on the screen, which includes the exit animation.
 */
export abstract class Overlay extends SashElement {
  /** @internal */
  static override [builtIn] = true;
  /** @internal */
  static [OVERLAY] = true;

  /** Whether it is open. */
  @attribute(false) open!: boolean;

  /** @internal Set while the kit itself moves the element, which is no removal. */
  [relocating]?: boolean;

  /** The element that opened it, if that is known. */
  protected source: HTMLElement | undefined;

  /** Whether it has ever been shown. Until then it has no surface. */
  protected used?: boolean;

  #hasReconnected = false;

  readonly #controller = new OverlayController(this, {
    prepare: () => this.#prepare(),
    present: (layer) => this.present(layer),
    onToggle: (wasOpen) => {
      this.toggled(wasOpen);
      if (wasOpen) this.#forgetSource();
    },
    onRefuse: () => {
      this.#forgetSource();
    },
    onExit: () => {
      this.toggleState('shown', false);
      if (!this.#controller.isOpen) this.exited?.();
    },
  });

  protected get surface(): HTMLElement {
    return this.shadowPart('surface');
  }

  /** Whether it is on the layer stack. */
  protected get presented(): boolean {
    return this.#controller.isPresented;
  }

  /** Opens it. Does nothing if it is open. */
  show(options?: ShowOptions): void {
    if (!this.#controller.isOpen) this.source = options?.source;
    causedBy(this, options?.source, () => {
      this.#controller.setOpen(true);
    });
  }

  /** Closes it. Does nothing if it is closed. */
  close(): void {
    this.#controller.setOpen(false);
  }

  override connectedCallback(): void {
    if (isServer() || (this[relocating] && this.#controller.isConnected)) return;
    this.#hasReconnected = true;
    super.connectedCallback();
    this.#controller.connect();
    this.connected?.();
  }

  override disconnectedCallback(): void {
    if (this[relocating] && this.isConnected) return;
    this.#hasReconnected = false;
    super.disconnectedCallback();
    // If it is back by then it was only moved, and it stays open.
    if (this.#controller.isOpen) {
      queueMicrotask(() => {
        if (!this.isConnected) this.close();
      });
    }
    this.#controller.disconnect();
    // A cleanup that closes it changes an attribute, which runs a move's `connectedCallback` early.
    if (this.#hasReconnected as boolean) this.#controller.connect();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (name === 'open') this.#controller.followAttribute();
  }

  /** Until it first opens it renders only a hidden slot, so its text can describe other elements. */
  protected override render(): TemplateResult {
    return this.used ? this.renderSurface() : html`<slot></slot>`;
  }

  protected abstract renderSurface(): TemplateResult;

  /** How it acts on the stack, asked each time that it opens. */
  protected abstract layer(): LayerOptions;

  /** Puts the surface on the screen. Returns what undoes its other effects on closing. */
  protected abstract present(layer: Layer): () => void;

  /** It has entered a document. Moves made by the kit itself do not count. */
  protected connected?(): void;

  /** It has closed, and the exit animation is over. */
  protected exited?(): void;

  /** It has opened or closed. */
  protected toggled(was: boolean): void {
    queueToggle(this, was);
  }

  #prepare(): Layer {
    this.used = true;
    this.requestUpdate();
    this.performUpdate();
    this.toggleState('shown', true);
    const close = (): void => {
      this.close();
    };
    const { surface, source } = this;
    return { host: this, surface, source, dismiss: close, orphaned: close, ...this.layer() };
  }

  #forgetSource(): void {
    if (!this.#controller.isOpen) this.source = undefined;
  }
}

/** Whether `node` is an overlay, of this copy of Sash or of another. */
export function isOverlay(node: Node): node is Overlay {
  return hasBrand(node, OVERLAY);
}

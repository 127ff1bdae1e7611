import type { TemplateResult } from 'lit';
import { attribute } from '../element/attribute.js';
import { SashElement } from '../element/element.js';
import { html } from '../element/html.js';
import { builtIn } from '../element/internal.js';
import { animateOut, hidePopover } from './exit.js';
import { relocating } from './internal.js';
import { pushLayer } from './layer-stack.js';
import type { Layer } from './layers.js';
import { announceToggle, queueToggle } from './toggle-events.js';

export interface ShowOptions {
  /** The element that opens it. Focus returns there. */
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

  /** Whether it is open. */
  @attribute(false) open!: boolean;

  /** @internal Set while the kit itself moves the element, which is no removal. */
  [relocating]?: boolean;

  /** The element that opened it, if that is known. */
  protected source: HTMLElement | undefined;

  /** Whether it has ever been shown. Until then it has no surface. */
  protected used?: boolean;

  /** What the events have announced. `open` can be a step ahead, when it is set directly. */
  #opened = false;
  #announcing = false;
  #settling = false;
  #attached = false;
  /** Whether it has left the document since it was last shown, which takes it off the screen. */
  #detached = false;
  #release: (() => void) | undefined;
  #exit: unknown;

  protected get surface(): HTMLElement {
    return this.shadowPart('surface');
  }

  /** Whether it is on the layer stack. */
  protected get presented(): boolean {
    return !!this.#release;
  }

  /** Opens it. Does nothing if it is open. */
  show(options?: ShowOptions): void {
    if (!this.#opened) this.source = options?.source;
    this.#setOpen(true);
  }

  /** Closes it. Does nothing if it is closed. */
  close(): void {
    this.#setOpen(false);
  }

  override connectedCallback(): void {
    if (this[relocating] && this.#attached) return;
    super.connectedCallback();
    this.#attached = true;
    this.connected?.();
    // A moment later, so that the nodes inserted with it are upgraded too.
    if (this.open) {
      queueMicrotask(() => {
        this.#setOpen(this.open);
      });
    }
  }

  override disconnectedCallback(): void {
    if (this[relocating] && this.isConnected) return;
    this.#attached = false;
    this.#detached = true;
    super.disconnectedCallback();
    // If it is back by then it was only moved, and it stays open.
    if (this.#opened) {
      queueMicrotask(() => {
        if (!this.isConnected) this.close();
      });
    }
    this.#settle();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (name === 'open' && (this.#attached || this.#opened)) this.#setOpen(this.open);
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

  #setOpen(open: boolean): void {
    if (this.#announcing) return;
    const was = this.#opened;
    this.#announcing = true;
    if (open !== was && announceToggle(this, was)) {
      this.#opened = open;
    }
    if (this.open !== this.#opened) this.open = this.#opened;
    this.#announcing = false;

    if (this.#opened !== was) this.toggled(was);
    if (!this.#opened) this.source = undefined;
    this.#settle();
  }

  /** It has opened or closed. */
  protected toggled(was: boolean): void {
    queueToggle(this, was);
  }

  /** Brings the screen in line with the state, which a focus listener may change meanwhile. */
  #settle(): void {
    if (this.#settling) return;
    this.#settling = true;
    try {
      if (this.#release && (this.#detached || !this.#opened)) {
        const release = this.#release;
        this.#release = undefined;
        release();
      } else if (!this.#release && this.#opened && this.#attached) this.#release = this.#present();
      else return;
    } finally {
      this.#settling = false;
    }
    this.#settle();
  }

  #present(): () => void {
    this.#detached = false;
    this.used = true;
    this.requestUpdate();
    this.performUpdate();

    const { surface } = this;
    hidePopover(surface);
    surface.inert = false;
    this.toggleState('shown', true);

    const close = (): void => {
      this.close();
    };
    const layer: Layer = {
      host: this,
      surface,
      source: this.source,
      dismiss: close,
      orphaned: close,
      ...this.layer(),
    };
    let undo: () => void;
    return pushLayer(
      layer,
      () => (undo = this.present(layer)),
      () => {
        undo();
        void this.#leave(surface);
      },
    );
  }

  async #leave(surface: HTMLElement): Promise<void> {
    const exit = animateOut(surface);
    this.#exit = exit;
    await exit;
    if (this.#release || this.#exit !== exit) return;
    hidePopover(surface);
    this.toggleState('shown', false);
    if (!this.#opened) this.exited?.();
  }
}

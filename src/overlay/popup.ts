import type { PropertyValues } from 'lit';
import { forwardAria, FORWARDED_ARIA } from '../dom/aria.js';
import { setAttribute } from '../dom/attributes.js';
import { acceptCommands, invocationOf } from '../dom/commands.js';
import { contains } from '../dom/composed-tree.js';
import { causedBy } from '../dom/event-source.js';
import { listen, undoAll } from '../dom/events.js';
import { trackNativeInvokers, updateInvokers } from '../dom/expanded-state.js';
import { unshadowed } from '../dom/unshadowed.js';
import { attribute } from '../element/attribute.js';
import { builtIn } from '../element/internal.js';
import { AnchoredOverlay } from './anchored-overlay.js';
import { dismissUnrelated } from './dismissal.js';
import { tabStops } from './focus.js';
import type { Layer } from './layers.js';
import { onNativeModalClose } from './outside-changes.js';
import type { ShowOptions } from './overlay.js';

/** The base of what a button opens beside itself: it has a name, and a native popover's methods. */
export abstract class Popup extends AnchoredOverlay {
  /** @internal */
  static override [builtIn] = true;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...FORWARDED_ARIA];
  }

  /** Its accessible name. Without one it is named after its trigger. */
  @attribute('') label!: string;

  #button: HTMLElement | undefined;

  /** The same as `show()`, under the name that native popovers have for it. */
  override showPopover(options?: ShowOptions): void {
    this.#makeWayFor(options?.source);
    this.show(options);
  }

  /** The same as `close()`. */
  override hidePopover(): void {
    this.close();
  }

  /** Opens it if it is closed and closes it if it is open. Returns whether it is now open. */
  override togglePopover(options?: boolean | (ShowOptions & { force?: boolean }) | null): boolean {
    const { force = !this.open, source } =
      typeof options === 'object' ? (options ?? {}) : { force: options, source: undefined };
    if (force) {
      this.#makeWayFor(source);
      this.show({ source });
    } else this.close();
    return this.open;
  }

  /** The element whose text names it, if it has no `label`. */
  protected get opener(): HTMLElement | undefined {
    return this.triggerElement ?? this.source;
  }

  protected override connected(): void {
    super.connected();
    const root = this.getRootNode() as Document | ShadowRoot;
    const update = (): void => {
      updateInvokers(this);
    };
    this.onDisconnect(undoAll(acceptCommands(this), trackNativeInvokers(root), update));
    update();
  }

  /** Has a click on `trigger` toggle it, or with `force` only open it. Returns the undo. */
  protected bindClick(trigger: HTMLElement, force?: true): () => void {
    return listen(trigger, 'click', (event) => {
      if (event.composedPath().includes(this) || this.#isInvokedBy(trigger)) return;
      if (!this.open) dismissUnrelated(trigger);
      causedBy(this, trigger, () => this.togglePopover(force));
    });
  }

  /** Makes `trigger` a button that toggles it and tells its state. Returns the undo. */
  protected bindButton(trigger: HTMLElement, role: 'dialog' | 'menu'): () => void {
    const button = unshadowed(trigger);
    const hasPopup = button.getAttribute('aria-haspopup');
    this.#button = trigger;
    button.ariaHasPopup ??= role;
    button.ariaExpanded = String(this.open);
    return undoAll(this.bindClick(trigger), () => {
      this.#button = undefined;
      setAttribute(trigger, 'aria-haspopup', hasPopup);
      button.ariaExpanded = null;
    });
  }

  protected override present(layer: Layer): () => void {
    return undoAll(super.present(layer), onNativeModalClose(this, this.close.bind(this)));
  }

  protected override toggled(was: boolean): void {
    super.toggled(was);
    updateInvokers(this);
    // The listener of a custom command may have opened it.
    const commander = this.#isInvokedBy(this.source) ? this.source : undefined;
    for (const button of [commander, this.#button]) {
      if (button) unshadowed(button).ariaExpanded = String(!was);
    }
  }

  /** Going backwards, Chromium skips a popover whose invoker only delegates its focus. */
  protected override invoker(source: HTMLElement): HTMLElement | undefined {
    const isRendered = (stop: Element): boolean => unshadowed(stop).checkVisibility();
    return unshadowed(source).shadowRoot
      ? (tabStops(source).findLast(isRendered) as HTMLElement | undefined)
      : source;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (!this.used) return;
    const { opener } = this;
    const namedByOpener = opener && !this.label && !contains(opener, this);
    forwardAria(this, this.surface, namedByOpener ? [opener] : []);
    if (this.label) this.surface.ariaLabel ??= this.label;
  }

  #isInvokedBy(button: Element | undefined): button is Element {
    return !!button && invocationOf(button)?.target === this;
  }

  /** A key on its button closes other popups, as a press on that button does. */
  #makeWayFor(source: Element | undefined): void {
    if (!this.open && this.#isInvokedBy(source)) dismissUnrelated(source);
  }
}

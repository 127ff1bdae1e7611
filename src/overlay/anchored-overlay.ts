import { activeElement, contains } from '../dom/composed-tree.js';
import { listen, undoAll } from '../dom/events.js';
import { attribute } from '../element/attribute.js';
import { builtIn } from '../element/internal.js';
import { watchPointer } from './anchor-lines.js';
import { goHome, hoist, isHoisted } from './hoist.js';
import type { Layer } from './layers.js';
import { Overlay } from './overlay.js';
import type { Placement } from './placement.js';
import { follow, type Aim, type Anchor } from './position.js';
import { showSurface } from './surface.js';
import { TriggerController } from './trigger.js';

/** Below this height a box covers its anchor rather than shrink further. */
const MIN_HEIGHT = 120;

/** The base of overlays that point at something: finds the anchor, and stays beside it. */
export abstract class AnchoredOverlay extends Overlay {
  /** @internal */
  static override [builtIn] = true;

  /** The id of its trigger, in the same document or shadow root. The element may come later. */
  @attribute('') for!: string;

  abstract placement: Placement;

  #anchor: Anchor | null = null;
  #layer: Layer | undefined;

  readonly #trigger: TriggerController = new TriggerController({
    target: () => (this.#anchor instanceof Element ? this.#anchor : this.for),
    bind: (trigger) => this.bind(trigger),
    onReplace: (former) => {
      if (this.#layer && this.#layer.source === former) this.#layer.source = this.#trigger.element;
    },
  });

  /** What it points at, in place of `for`: an element, or a point `{ x, y }` in the viewport. */
  get anchor(): Anchor | null {
    return this.#anchor;
  }

  set anchor(anchor: Anchor | null | undefined) {
    this.#anchor = anchor ?? null;
    this.#trigger.update();
  }

  /** The element whose events open it. */
  protected get triggerElement(): HTMLElement | undefined {
    return this.#trigger.element;
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (name === 'for') this.#trigger.update();
    else if (name === 'trigger') this.#trigger.rebind();
  }

  /** Adds listeners and ARIA to a trigger. Returns the undo. */
  protected abstract bind(trigger: HTMLElement): () => void;

  /** The part of `source` that is the CSS anchor, and that the surface follows in the tab order. */
  protected invoker?(source: HTMLElement): HTMLElement | undefined;

  /** What it points at and from which side, asked in each frame while it is shown. */
  protected aim(): Aim {
    return {
      anchor: this.#anchor ?? this.#trigger.element ?? this.source,
      placement: this.placement,
    };
  }

  protected override connected(): void {
    this.onDisconnect(this.#trigger.connect(this.getRootNode() as Document | ShadowRoot));
    this.onDisconnect(watchPointer(document));
  }

  protected override present(layer: Layer): () => void {
    layer.source ??= this.#trigger.element;
    this.#layer = layer;
    const { source, surface } = layer;
    hoist(this);
    const stopContaining = containToggleEvents(surface);
    // Tab goes on from a popover's source, and from one behind a modal it would leave the page.
    const isReachable =
      source instanceof HTMLElement &&
      (!isHoisted(this) || contains(this.parentNode as Node, source));
    showSurface(surface, isReachable ? (this.invoker?.(source) ?? source) : undefined);
    return undoAll(this.#follow(layer), stopContaining);
  }

  protected override exited(): void {
    this.#layer = undefined;
    goHome(this);
  }

  #follow(layer: Layer): () => void {
    let isEdited = false;
    const hasKeys = (): boolean => contains(this, activeElement());
    return undoAll(
      listen(this, 'input', () => (isEdited = true), true),
      follow(layer.surface, {
        aim: () => this.aim(),
        hasKeys,
        minHeight: MIN_HEIGHT,
        followsPointer: layer.surface.role === 'tooltip',
        onLost: () => {
          this.close();
        },
        onLeave: (area) => {
          // Scrolling is too slight a gesture to end something that the user is working in.
          const isLight = layer.closedBy() === 'any' && !layer.trapsFocus && !isEdited;
          if (isLight && (area === 'box' || hasKeys())) layer.dismiss();
        },
      }),
    );
  }
}

/** Given a source, Chromium lets the surface's own toggle events out of the shadow root. */
function containToggleEvents(surface: HTMLElement): () => void {
  const stop = (event: Event): void => {
    if (event.composedPath()[0] === surface) event.stopPropagation();
  };
  surface.ontoggle = surface.onbeforetoggle = stop;
  return undoAll(listen(window, 'beforetoggle', stop, true), listen(window, 'toggle', stop, true));
}

import type { ReactiveElement } from 'lit';
import { activeElement, contains } from '../dom/composed-tree.js';
import { OverlayController } from './controller.js';
import { queueToggle } from './events.js';
import { isBehindModal } from './front-modal.js';
import type { Layer } from './layers.js';
import { follow, type Aim } from './position.js';
import { reveal, revealActive } from './visible-area.js';

/** A row and a half: a list shrinks that far before it covers the field that is being typed in. */
const MIN_HEIGHT = 56;

export interface DropdownParts {
  /** An element with `popover="manual"`. */
  surface: HTMLElement;
  /** What it hangs from, and is at least as wide as. */
  anchor: HTMLElement;
  /** Below this height it covers the anchor rather than shrink further. */
  minHeight?: number;
}

/**
 * The overlay controller as a form control needs it, for a surface in its own shadow root such as a
 * select's list. As on a native select, it does not open while it is disabled or behind a modal,
 * and a move closes it.
 */
export class Dropdown {
  readonly #host: ReactiveElement;
  readonly #controller: OverlayController;

  /** `prepare` renders the content, each time that it is about to show. */
  constructor(
    host: ReactiveElement & { open: boolean },
    prepare: () => DropdownParts,
    onShown: () => void,
  ) {
    this.#host = host;
    let parts: DropdownParts;
    this.#controller = new OverlayController(host, {
      canOpen: () => host.isConnected && !host.matches(':disabled') && !isBehindModal(host),
      prepare: () => this.#layerOf((parts = prepare())),
      present: (layer) => showBelowSource(layer, parts.minHeight),
      onToggle: (wasOpen) => {
        queueToggle(host, wasOpen);
      },
      onPresent: () => {
        onShown();
        if (contains(parts.surface, activeElement())) revealActive(parts.surface);
      },
    });
    host.addController(this);
  }

  get shown(): boolean {
    return this.#controller.isPresented;
  }

  hostConnected(): void {
    this.#controller.connect();
  }

  hostDisconnected(): void {
    // First, since closing removes an attribute, and Firefox then runs a move's `connectedCallback`.
    this.#controller.disconnect();
    this.#controller.setOpen(false);
  }

  /** Call it when the host's `open` has changed. */
  follow(): void {
    if (this.#host.hasUpdated) this.#controller.followAttribute();
  }

  /** The layer is the surface alone, so that focus on the control counts as outside and stays put. */
  #layerOf({ surface, anchor }: DropdownParts): Layer {
    const close = (): void => {
      this.#controller.setOpen(false);
    };
    return {
      host: surface,
      surface,
      source: anchor,
      closedBy: () => 'any',
      dismiss: close,
      orphaned: close,
    };
  }
}

function showBelowSource({ surface, source, dismiss }: Layer, minHeight = MIN_HEIGHT): () => void {
  const aim = (): Aim => {
    surface.style.minWidth = `min(${source?.offsetWidth ?? 0}px, var(--_max-width, 100vw))`;
    return { anchor: source, placement: 'bottom-start' };
  };
  const hasKeys = (): boolean =>
    [surface, source].some((part) => part && contains(part, activeElement()));
  // A key may open it after its field has been scrolled away.
  if (source && hasKeys()) reveal(source);
  // Setting the width before it shows spares a long list one layout.
  aim();
  surface.showPopover();
  return follow(surface, {
    aim,
    hasKeys,
    minHeight,
    onLost: dismiss,
    onLeave: dismiss,
  });
}

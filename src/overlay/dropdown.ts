import type { ReactiveElement } from 'lit';
import { animateOut, hidePopover } from './exit.js';
import { pushLayer } from './layer-stack.js';
import { follow, type Aim } from './position.js';
import { announceToggle, queueToggle } from './toggle-events.js';

export interface DropdownParts {
  /** An element with `popover="manual"`. */
  surface: HTMLElement;
  /** What it hangs from, and is at least as wide as. */
  anchor: HTMLElement;
}

/**
 * A layer in a control's own shadow root, such as a select's list. Focus stays on the control, so
 * the stack has none to return. It keeps the host's `open` in step with the screen.
 */
export class Dropdown {
  readonly #host: ReactiveElement & { open: boolean };
  readonly #prepare: () => DropdownParts;
  readonly #onShown: () => void;
  #release: (() => void) | undefined;
  #announcing = false;
  #exit: unknown;

  /** `prepare` renders the content, each time that it is about to show. */
  constructor(
    host: ReactiveElement & { open: boolean },
    prepare: () => DropdownParts,
    onShown: () => void,
  ) {
    this.#host = host;
    this.#prepare = prepare;
    this.#onShown = onShown;
    host.addController(this);
  }

  get shown(): boolean {
    return !!this.#release;
  }

  hostConnected(): void {
    // A moment later, so that a dialog around it has opened first.
    if (this.#host.open) queueMicrotask(this.follow);
  }

  hostDisconnected(): void {
    this.#toggle(false);
  }

  /** Call it when the host's `open` has changed. */
  readonly follow = (): void => {
    const host = this.#host;
    if (host.hasUpdated && host.isConnected) this.#toggle(host.open && !host.matches(':disabled'));
  };

  #toggle(open: boolean): void {
    if (this.#announcing) return;
    const release = this.#release;
    this.#announcing = true;
    const changes = open !== !!release && announceToggle(this.#host, !open);
    // A listener may have removed the host.
    if (changes && (release ?? this.#host.isConnected)) {
      this.#release = release ? undefined : this.#present();
      release?.();
      queueToggle(this.#host, !open);
    }
    if (this.#host.open !== this.shown) this.#host.open = this.shown;
    this.#announcing = false;
    if (this.shown && !release) this.#onShown();
  }

  #present(): () => void {
    const { surface, anchor } = this.#prepare();
    const close = (): void => {
      this.#toggle(false);
    };
    const aim = (): Aim => {
      surface.style.minWidth = `${anchor.offsetWidth}px`;
      return { anchor, placement: 'bottom-start' };
    };
    let stopFollowing: () => void;
    const show = (): void => {
      this.#exit = undefined;
      hidePopover(surface);
      surface.inert = false;
      // Before it shows as well, which spares a long list one layout.
      aim();
      surface.showPopover();
      stopFollowing = follow(surface, aim, close);
    };
    const hide = (): void => {
      stopFollowing();
      const exit = animateOut(surface).then(() => {
        if (this.#exit === exit) hidePopover(surface);
      });
      this.#exit = exit;
    };
    return pushLayer(
      {
        host: surface,
        surface,
        source: anchor,
        closedBy: () => 'any',
        dismiss: close,
        orphaned: close,
      },
      show,
      hide,
    );
  }
}

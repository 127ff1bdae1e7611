import { Countdown } from '../../async/countdown.js';
import { activeElement, contains } from '../../dom/composed-tree.js';
import { listen, undoAll } from '../../dom/events.js';

/** A shown toast's time. It stands still while the pointer or focus is in it, or the tab is hidden. */
export class Timer {
  readonly #surface: HTMLElement;
  readonly #onEnd: () => void;
  readonly #stopListening: () => void;
  #countdown: Countdown | undefined;
  /** A finger counts for as long as it is down, which covers a swipe. */
  #isHovered: boolean;

  constructor(surface: HTMLElement, onEnd: () => void) {
    this.#surface = surface;
    this.#onEnd = onEnd;
    // A bare `:hover` matches only links on a page in quirks mode.
    this.#isHovered = surface.matches('[popover]:hover');
    this.#stopListening = undoAll(
      listen(surface, 'pointerover', this.#onPointer),
      listen(surface, 'pointerleave', this.#onPointer),
      // WebKit fires no `pointerleave` on an element that was moved while under the pointer.
      listen(document, 'pointerover', this.#onPointer, true),
      listen(surface, 'focusin', this.#update),
      listen(surface, 'focusout', this.#update),
      listen(document, 'visibilitychange', this.#update),
    );
  }

  /** Counts `duration` down from its start. With `0` it never ends. */
  restart(duration: number): void {
    this.#countdown?.stop();
    this.#countdown = duration ? new Countdown(duration, { onEnd: this.#onEnd }) : undefined;
    this.#update();
  }

  stop(): void {
    this.#countdown?.stop();
    this.#stopListening();
  }

  readonly #onPointer = (event: Event): void => {
    this.#isHovered = event.type === 'pointerover' && event.composedPath().includes(this.#surface);
    this.#update();
  };

  readonly #update = (event?: Event): void => {
    const isFocused = event?.type !== 'focusout' && contains(this.#surface, activeElement());
    this.#countdown?.setPaused(this.#isHovered || isFocused || document.hidden);
  };
}

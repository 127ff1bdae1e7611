import { listen, undoAll } from '../../dom/events.js';

/** Milliseconds before a held button repeats, and between repeats: about those of a held key. */
const DELAY = 450;
const INTERVAL = 60;

/** Repeats an action for as long as a button is held. */
export class Hold {
  /** Whether the latest press has acted, so that its click must not. */
  hasActed = false;

  #stop: (() => void) | undefined;

  /** `act` tells whether there is any point in going on. `done` runs once the press is over. */
  start(event: PointerEvent, act: () => boolean, done: () => void): void {
    this.stop();
    this.hasActed = false;
    if (event.button) return;
    const repeat = (): void => {
      this.hasActed = true;
      timer = setTimeout(repeat, INTERVAL);
      if (!act()) this.stop();
    };
    let timer = setTimeout(repeat, DELAY);
    this.#stop = undoAll(
      listen(window, 'pointerup', this.stop, true),
      listen(window, 'pointercancel', this.stop, true),
      listen(event.currentTarget as Element, 'pointerleave', this.stop),
      () => {
        clearTimeout(timer);
        if (this.hasActed) done();
      },
    );
  }

  readonly stop = (): void => {
    const stop = this.#stop;
    this.#stop = undefined;
    stop?.();
  };
}

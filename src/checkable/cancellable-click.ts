/**
 * A click on a native checkbox or radio button. The input is toggled before the listeners run, and
 * if one of them cancels the click, it is toggled back with no event.
 */
export class CancellableClick {
  readonly event: Event;

  #undo: (() => void) | undefined;

  constructor(event: Event, undo: () => void) {
    this.event = event;
    this.#undo = undo;
    setTimeout(() => {
      this.settle();
    });
  }

  /** If the click is over and was cancelled, undoes it now, and not in the next task. */
  settle(): void {
    if (this.event.eventPhase !== Event.NONE) return;
    const undo = this.#undo;
    this.#undo = undefined;
    if (this.event.defaultPrevented) undo?.();
  }
}

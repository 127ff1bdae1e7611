/** A pass over this many items is cheap enough to follow each change. */
export const FEW_ITEMS = 32;

/**
 * Runs a pass over all items, such as a render, so that a burst of changes stays linear. The first
 * change of a task gets its pass at once, and those after it share one in a microtask. The parser
 * runs microtasks between any two elements, so still later changes share one in the next task.
 */
export class Throttle {
  readonly #pass: () => void;
  #passesInTask = 0;
  #isPending = false;

  constructor(pass: () => void) {
    this.#pass = pass;
  }

  get isPending(): boolean {
    return this.#isPending;
  }

  /** Runs the pass at once if that is cheap, and otherwise soon. */
  run(itemCount: number): void {
    if (itemCount <= FEW_ITEMS || !this.#passesInTask) this.#runPass(itemCount);
    else this.schedule(itemCount);
  }

  /** Runs the pass soon, and never at once. */
  schedule(itemCount: number): void {
    if (this.#isPending) return;
    this.#isPending = true;
    if (itemCount > FEW_ITEMS && this.#passesInTask > 1) return;
    queueMicrotask(() => {
      if (this.#isPending) this.#runPass(itemCount);
    });
  }

  /** Runs the pass now if one is pending. */
  flush(): void {
    if (this.#isPending) this.#runPass(0);
  }

  /** Drops the pending pass, for when its work has been done some other way. */
  cancel(): void {
    this.#isPending = false;
  }

  #runPass(itemCount: number): void {
    this.#isPending = false;
    if (itemCount > FEW_ITEMS && !this.#passesInTask++) {
      setTimeout(() => {
        this.#passesInTask = 0;
        this.flush();
      });
    }
    this.#pass();
  }
}

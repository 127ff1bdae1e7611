/**
 * A framework answers `change` by writing the value back. For text that makes no value that is an
 * empty one, which must not be taken for a script's wish to clear the text.
 */
export class Echo {
  #timer: number | undefined;

  get isDue(): boolean {
    return this.#timer !== undefined;
  }

  /** Call it before firing the event. It holds for the rest of the task. */
  expect(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => (this.#timer = undefined));
  }
}

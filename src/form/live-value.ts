/**
 * HTML's dirty flag: a value follows its default until it is set or edited, and again after a
 * reset. The native control holds the value itself; this says when it must be overwritten, which
 * a plain render never does.
 */
export class LiveValue<T> {
  dirty = false;
  #pending: T | undefined;
  #lastDefault: T | undefined;

  set(value: T): void {
    this.dirty = true;
    this.#pending = value;
  }

  reset(): void {
    this.dirty = false;
    this.#pending = this.#lastDefault = undefined;
  }

  /** What the native control has to be given now, if anything. */
  take(defaultValue: T): T | undefined {
    const follows = !this.dirty && defaultValue !== this.#lastDefault;
    const value = follows ? defaultValue : this.#pending;
    this.#lastDefault = defaultValue;
    this.#pending = undefined;
    return value;
  }
}

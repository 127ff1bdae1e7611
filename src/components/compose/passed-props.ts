import { unshadowed } from '../../dom/unshadowed.js';

/** Sets an element's properties from an object, and takes back those that a later object lacks. */
export class PassedProps {
  readonly element: Element;
  readonly #passed = new Map<string, { value: unknown; before: unknown }>();
  /** Whether a setter has thrown in the last update. */
  #isRefused = false;

  constructor(element: Element) {
    this.element = element;
  }

  /** A value that was passed last time too is left out: the element may have moved on from it. */
  update(props: Record<string, unknown>): void {
    const element = unshadowed(this.element) as unknown as Record<string, unknown>;
    this.#isRefused = true;
    for (const [key, { before }] of this.#passed) {
      if (Object.hasOwn(props, key)) continue;
      this.#passed.delete(key);
      element[key] = before;
    }
    for (const [key, value] of Object.entries(props)) {
      const last = this.#passed.get(key);
      if (last && Object.is(last.value, value)) continue;
      const before = last ? last.before : element[key];
      element[key] = value;
      this.#passed.set(key, { value, before });
    }
    this.#isRefused = false;
  }

  /** Tells whether the element has refused the last properties, and takes these. */
  retry(props: Record<string, unknown>): boolean {
    if (!this.#isRefused) return false;
    try {
      this.update(props);
      return true;
    } catch {
      // The failure has been reported, and still stands.
      return false;
    }
  }

  /** Another element is wanted now, so better properties must not bring this one back. */
  forgetRefusal(): void {
    this.#isRefused = false;
  }
}

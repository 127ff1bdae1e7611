import { valueWritten } from './internal.js';

interface Wrapper {
  control: Record<string, unknown>;
  [valueWritten](): void;
}

/**
 * Makes a property of a text field a view of the same one on its native element. With `'edits'`,
 * setting it changes the value.
 */
export function native(effect?: 'edits') {
  return (prototype: object, property: string): void => {
    Object.defineProperty(prototype, property, {
      configurable: true,
      get(this: Wrapper) {
        return this.control[property];
      },
      set(this: Wrapper, value: unknown) {
        this.control[property] = value;
        if (effect) this[valueWritten]();
      },
    });
  };
}

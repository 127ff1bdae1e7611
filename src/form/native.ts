interface Wrapper {
  control: Record<string, unknown>;
  written(): void;
}

/** What the decorator does. The build calls it directly. */
export function addNative(Class: { prototype: unknown }, property: string, effect?: 'edits'): void {
  Object.defineProperty(Class.prototype, property, {
    configurable: true,
    get(this: Wrapper) {
      return this.control[property];
    },
    set(this: Wrapper, value: unknown) {
      this.control[property] = value;
      if (effect) this.written();
    },
  });
}

/**
 * Makes a property of a text field a view of the same one on its native element. With `'edits'`,
 * setting it changes the value.
 */
export function native(effect?: 'edits') {
  return (prototype: object, property: string): void => {
    addNative(prototype.constructor, property, effect);
  };
}

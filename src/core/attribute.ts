import type { SashElement } from './element.js';

export interface AttributeOptions {
  /** The attribute's name, if it is not the property's in lower case. */
  name?: string;
  /** The keywords that it takes, in any letter case. Anything else reads as the default. */
  oneOf?: readonly string[];
}

/** @internal What the decorator does. The build calls it directly. */
export function addAttribute(
  Class: typeof SashElement,
  property: string,
  fallback: string | number | boolean,
  { name = property.toLowerCase(), oneOf }: AttributeOptions = {},
): void {
  const parse = (text: string | null): unknown => {
    if (text === null) return fallback;
    if (fallback === false) return true;
    if (typeof fallback === 'number') return parseFloat(text) >= 0 ? parseFloat(text) : fallback;
    if (!oneOf) return text;
    return oneOf.includes(text.toLowerCase()) ? text.toLowerCase() : fallback;
  };
  Class.reflections = { ...Class.reflections, [name]: { property, parse } };

  Object.defineProperty(Class.prototype, property, {
    configurable: true,
    get(this: SashElement) {
      return parse(this.readAttribute(name));
    },
    set(this: SashElement, value?: string | number | boolean | null) {
      if (fallback === false) value = value ? '' : null;
      this.writeAttribute(name, value?.toString() ?? null);
    },
  });
}

/**
 * Makes a property a view of an attribute, as on native elements: both change in the same
 * instant, and an element holds no state for it. The type follows from the default. Setting
 * `null` or `undefined` removes the attribute.
 */
export function attribute(fallback: string | number | boolean, options?: AttributeOptions) {
  return (prototype: SashElement, property: string): void => {
    addAttribute(prototype.constructor as typeof SashElement, property, fallback, options);
  };
}

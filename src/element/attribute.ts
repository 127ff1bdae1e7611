import type { SashElement } from './element.js';
import { readAttribute, reflections, writeAttribute } from './internal.js';

export interface AttributeOptions {
  /** The attribute's name, if it is not the property's in lower case. */
  name?: string;
  /** The keywords that it takes, in any letter case. Anything else reads as the default. */
  oneOf?: readonly string[];
}

/**
 * Makes a property a view of an attribute, as on native elements: both change in the same
 * instant, and an element holds no state for it. The type follows from the default. Setting
 * `null` or `undefined` removes the attribute.
 */
export function attribute(fallback: string | number | boolean, options: AttributeOptions = {}) {
  const parse = (text: string | null): unknown => {
    if (text === null) return fallback;
    if (fallback === false) return true;
    if (typeof fallback === 'number') {
      const number = parseFloat(text);
      return number >= 0 ? number : fallback;
    }
    if (!options.oneOf) return text;
    const keyword = text.toLowerCase();
    return options.oneOf.includes(keyword) ? keyword : fallback;
  };

  return (prototype: SashElement, property: string): void => {
    const Class = prototype.constructor as typeof SashElement;
    const name = options.name ?? property.toLowerCase();
    Class[reflections] = { ...Class[reflections], [name]: { property, parse } };

    Object.defineProperty(prototype, property, {
      configurable: true,
      get(this: SashElement) {
        return parse(this[readAttribute](name));
      },
      set(this: SashElement, value?: string | number | boolean | null) {
        if (fallback === false) value = value ? '' : null;
        this[writeAttribute](name, value?.toString() ?? null);
      },
    });
  };
}

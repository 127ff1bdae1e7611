import { register, type ElementClass } from './register.js';

export type { ElementClass };

/**
 * Registers a class under `tag`, or under its `static tagName`. If the tag is taken, the class that
 * has it stays. Does nothing where there is no registry.
 */
export function define(Class: ElementClass, tag = Class.tagName): void {
  if (!tag) throw new TypeError(`define(${Class.name}) needs a tag or a static tagName`);
  register(Class, tag);
}

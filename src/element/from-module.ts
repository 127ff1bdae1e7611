import { isElementClass } from './element-class.js';

/** What a lazy import stands for: its default export, or else its only element class. */
export function fromModule(module: object, who: string): unknown {
  if ('default' in module) return module.default;
  const classes = new Set(Object.values(module).filter(isElementClass));
  if (classes.size === 1) return [...classes][0];
  throw new TypeError(`${who}: the module needs a default export, or one element class`);
}

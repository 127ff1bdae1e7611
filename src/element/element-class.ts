/** What it takes to make an element of an application's, from a class that may have no tag yet. */
import type { ElementClass } from './register.js';

export type ElementConstructor = new () => HTMLElement;

export const isElementClass = (value: unknown): value is ElementConstructor =>
  (value as { prototype?: unknown } | undefined)?.prototype instanceof HTMLElement;

let lastTag = 0;

/** An element can only be made if its class has a tag. Its dependencies get theirs too. */
export function ensureTag(Class: ElementClass): void {
  if (customElements.getName(Class)) return;
  let tag = Object.hasOwn(Class, 'tagName') && Class.tagName;
  while (!tag || customElements.get(tag)) tag = `sash-content-${++lastTag}`;
  customElements.define(tag, Class);
  for (const each of Class.dependencies ?? []) ensureTag(each);
}

/** What a lazy import stands for: its default export, or else its only element class. */
export function fromModule(module: object, who: string): unknown {
  if ('default' in module) return module.default;
  const classes = new Set(Object.values(module).filter(isElementClass));
  if (classes.size === 1) return [...classes][0];
  throw new TypeError(`${who}: the module needs a default export, or one element class`);
}

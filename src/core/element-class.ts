/** What the dialog service and the router need in order to make an element of an application's. */

export type ElementConstructor = new () => HTMLElement;

export const isElementClass = (value: unknown): value is ElementConstructor =>
  typeof value === 'function' && value.prototype instanceof HTMLElement;

let lastTag = 0;

/** An element can only be made if its class has a tag. */
export function ensureTag(Class: ElementConstructor & { tagName?: string }): void {
  if (customElements.getName(Class)) return;
  let tag = Object.hasOwn(Class, 'tagName') ? Class.tagName : undefined;
  while (!tag || customElements.get(tag)) tag = `sash-content-${++lastTag}`;
  customElements.define(tag, Class);
}

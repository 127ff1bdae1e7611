import { hasPage } from '../dom/has-page.js';

export type ElementClass = CustomElementConstructor & {
  /** The tag that it is registered under, unless it is given another. */
  tagName?: string;
  /** The elements that it renders, which are registered with it. */
  dependencies?: readonly ElementClass[];
  /** Called once the class has been registered, if there is a document. */
  registered?(): void;
};

/** If the tag is taken, the class that has it stays. Does nothing where there is no registry. */
export function register(Class: ElementClass, tag = Class.tagName as string): void {
  if (typeof customElements !== 'undefined' && !customElements.get(tag)) {
    // A registry takes each class only once.
    customElements.define(tag, customElements.getName(Class) ? class extends Class {} : Class);
    if (hasPage()) Class.registered?.();
  }
}

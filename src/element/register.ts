import { hasPage } from '../dom/page.js';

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

/** Registers one of our classes if need be, and makes its element. */
export function create<Class extends ElementClass>(Class: Class): InstanceType<Class> {
  const tag = customElements.getName(Class) ?? (Class.tagName as string);
  register(Class, tag);
  // Another copy of Sash may have registered the tag first.
  return new (customElements.get(tag) as Class)() as InstanceType<Class>;
}

/** The tags that `defineLazy` was given, for what makes an element before any has appeared. */
export const lazyTags = new Map<string, () => Promise<void>>();

/** Loads a lazy tag. There is no promise if the tag is defined already, or is not lazy. */
export function loadLazy(tag: string): Promise<void> | undefined {
  return customElements.get(tag) ? undefined : lazyTags.get(tag)?.();
}

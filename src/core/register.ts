export type ElementClass = CustomElementConstructor & {
  tagName?: string;
  /** Called once the class has been registered, if there is a document. */
  registered?(): void;
};

/** If the tag is taken, the class that has it stays. Does nothing where there is no registry. */
export function register(Class: ElementClass, tag = Class.tagName as string): void {
  if (typeof customElements !== 'undefined' && !customElements.get(tag)) {
    customElements.define(tag, Class);
    if (typeof document !== 'undefined') Class.registered?.();
  }
}

import { register, type ElementClass } from './register.js';

/** Registers one of our classes if need be, and makes its element. */
export function create<Class extends ElementClass>(Class: Class): InstanceType<Class> {
  const tag = customElements.getName(Class) ?? (Class.tagName as string);
  register(Class, tag);
  // By tag, since another copy of Sash may have registered it first.
  return document.createElement(tag) as InstanceType<Class>;
}

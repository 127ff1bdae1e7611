import { register, type ElementClass } from './register.js';

/** Registers one of our classes if need be, and makes its element. */
export function create<Class extends ElementClass>(Class: Class): InstanceType<Class> {
  const tag = customElements.getName(Class) ?? (Class.tagName as string);
  register(Class, tag);
  // Another copy of Sash may have registered the tag first.
  return new (customElements.get(tag) as Class)() as InstanceType<Class>;
}

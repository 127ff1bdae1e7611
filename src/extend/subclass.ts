import { reflections } from '../core/internal.js';

/**
 * Says that `Class` sets no properties in its constructor, if `Base` does not. Its properties then
 * reach their attributes at once, and do not wait until it is connected.
 */
export function subclass<Class extends object>(Base: object, Class: Class): Class {
  if (!Object.hasOwn(Base, reflections)) return Class;
  return Object.assign(Class, { [reflections]: Reflect.get(Base, reflections) as unknown });
}

import { builtIn, reflections } from '../core/internal.js';

/**
 * For a subclass that the kit makes of `Base`, which must have no constructor. Its properties then
 * reach their attributes as early as those of `Base` do.
 */
export function subclass<Class extends object>(Base: object, Class: Class): Class {
  for (const key of [builtIn, reflections]) {
    if (Object.hasOwn(Base, key)) Reflect.set(Class, key, Reflect.get(Base, key));
  }
  return Class;
}

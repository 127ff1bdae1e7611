import { builtIn } from '../element/internal.js';

/**
 * For a subclass that the kit makes of `Base`, which must have no constructor. Its properties then
 * reach their attributes as early as those of `Base` do.
 */
export function subclass<Class extends object>(Base: object, Class: Class): Class {
  if (Object.hasOwn(Base, builtIn)) Reflect.set(Class, builtIn, true);
  return Class;
}

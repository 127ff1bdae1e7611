/**
 * `createElement` and the parser refuse an element whose constructor has added an attribute, and
 * nothing tells when a subclass's constructor has ended. So the class decides whether a property
 * may write its attribute at once, or has to wait until the element is connected.
 */
import { builtIn, reflections } from './internal.js';

/** Whether it is a class of the kit's. Their constructors set no properties. */
export const isBuiltIn = (Class: object): boolean => Object.hasOwn(Class, builtIn);

/** Whether a class between this one and the kit's has a constructor. Only its source can tell. */
function hasConstructor(Class: object): boolean {
  if (isBuiltIn(Class)) return false;
  const source = Function.prototype.toString.call(Class);
  // A class that was compiled to a function is its own constructor.
  if (!source.startsWith('class') || /\bconstructor\s*\(/.test(source)) return true;
  return hasConstructor(Object.getPrototypeOf(Class) as object);
}

/** An application's class does if it uses `attribute()`, and has no constructor that could set one. */
export function reflectsAtOnce(Class: object): boolean {
  return isBuiltIn(Class) || (Object.hasOwn(Class, reflections) && !hasConstructor(Class));
}

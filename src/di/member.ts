/**
 * A method or flag of `target`. If that is a form, a field with the same name shadows it, which
 * shows in its being an object. This folder cannot import `dom/unshadowed.ts`.
 */
export function member<Target extends object, Name extends keyof Target>(
  target: Target,
  name: Name,
): Target[Name] {
  const own = target[name];
  return typeof own === 'object'
    ? Reflect.get(Object.getPrototypeOf(target) as Target, name, target)
    : own;
}

const wrappers = new WeakSet<object>();

/** Puts `around` round a method of this one form, once. */
export function wrapMethod(
  form: HTMLFormElement,
  name: 'checkValidity' | 'requestSubmit',
  around: (original: (argument?: HTMLElement) => unknown, argument?: HTMLElement) => unknown,
): void {
  const method: unknown = Reflect.get(form, name);
  // A field with that name hides the method.
  if (typeof method !== 'function' || wrappers.has(method)) return;
  const value = (argument?: HTMLElement): unknown =>
    around(method.bind(form) as () => unknown, argument);
  wrappers.add(value);
  Reflect.set(form, name, value);
}

/**
 * Returns what puts `around` round a method of one form. It does that once per form: in Chromium,
 * reading any property of a form first searches its fields for that name.
 */
export function methodWrapper(
  name: 'checkValidity' | 'reportValidity' | 'requestSubmit',
  around: (original: (argument?: HTMLElement) => unknown, argument?: HTMLElement) => unknown,
): (form: HTMLFormElement | null) => void {
  const wrapped = new WeakSet<HTMLFormElement>();
  return (form) => {
    if (!form || wrapped.has(form)) return;
    wrapped.add(form);
    const method: unknown = Reflect.get(form, name);
    // A field with that name hides the method.
    if (typeof method !== 'function') return;
    // Firefox and WebKit refuse the name already while such a field is being upgraded.
    Reflect.set(form, name, (argument?: HTMLElement): unknown =>
      around(method.bind(form) as () => unknown, argument),
    );
  };
}

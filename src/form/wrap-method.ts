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
    const methods: Record<string, unknown> = form;
    const method = methods[name];
    // A field with that name hides the method.
    if (typeof method === 'function')
      methods[name] = (argument?: HTMLElement): unknown =>
        around(method.bind(form) as () => unknown, argument);
  };
}

/**
 * Vue keeps what `:value` binds on a native control as `_value`, and `v-model` gives that to the model in
 * place of its text. It reads the same name on a custom element, but does not write it there.
 */
const KEY = '_value';

/** What each element was last given. An element that is not here has no `_value` of ours. */
const given = new WeakMap<object, unknown>();

/** Call it with each value that is set. A subclass that has a `_value` of its own keeps it. */
export function keepBoundValue(host: HTMLElement & { value: string }, value: unknown): void {
  if (given.has(host)) given.set(host, value);
  if (KEY in host || (typeof value === 'string' && value)) return;
  given.set(host, value);
  Object.defineProperty(host, KEY, {
    configurable: true,
    get() {
      const last = given.get(host);
      // For `null`, Vue sets an empty text and then removes the attribute.
      if (last === '' && !host.hasAttribute('value')) return null;
      return String(last) === host.value ? last : host.value;
    },
    set(own: unknown) {
      Object.defineProperty(host, KEY, { value: own, writable: true, enumerable: true });
    },
  });
}

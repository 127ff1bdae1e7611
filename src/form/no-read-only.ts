/** Observed only to be taken off. As a constant, it stays out of the manifest. */
export const READ_ONLY = 'readonly';

/**
 * `readonly` means nothing on a native select or button, but it bars any custom element from
 * validation. So theirs is taken off, unless a subclass has given it a meaning.
 */
export function dropReadOnly(host: Element): void {
  if (!('readOnly' in host || 'readonly' in host)) host.removeAttribute(READ_ONLY);
}

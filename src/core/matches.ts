/**
 * Whether `node` is an element that matches. A form's own `matches` will not do: a field with that
 * name hides it, and Chromium searches all the fields for one.
 */
export function matches(node: unknown, selector: string): boolean {
  return node instanceof Element && Element.prototype.matches.call(node, selector);
}

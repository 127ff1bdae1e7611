/**
 * Sets an attribute, or removes it for `null`. An equal value is left alone: Chromium drops a
 * half-typed date when `min` is set again.
 */
export function setAttribute(element: Element, name: string, text: string | null): void {
  if (text === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== text) element.setAttribute(name, text);
}

import { unshadowed } from './unshadowed.js';

/**
 * Sets an attribute, or removes it for `null`. An equal value is left alone: Chromium drops a
 * half-typed date when `min` is set again.
 */
export function setAttribute(element: Element, name: string, text: string | null): void {
  const target = unshadowed(element);
  if (text === null) target.removeAttribute(name);
  else if (target.getAttribute(name) !== text) target.setAttribute(name, text);
}

/** A submission's `method` or `action`: the submitter's attribute, or else the form's. */
export function submissionAttribute(
  { submitter, target }: SubmitEvent,
  name: string,
): string | null {
  return submitter?.getAttribute(`form${name}`) ?? unshadowed(target as Element).getAttribute(name);
}

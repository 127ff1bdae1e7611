import { unshadowed } from './unshadowed.js';

/** A submission's `method` or `action`: the submitter's attribute, or else the form's. */
export function submissionAttribute(
  { submitter, target }: SubmitEvent,
  name: string,
): string | null {
  return submitter?.getAttribute(`form${name}`) ?? unshadowed(target as Element).getAttribute(name);
}

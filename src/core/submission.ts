/**
 * A submission's `method` or `action`: the submitter's, or else the form's. It reads attributes,
 * because a field's name can hide the form's property.
 */
export function submissionAttribute(
  { submitter, target }: SubmitEvent,
  name: string,
): string | null {
  return submitter?.getAttribute(`form${name}`) ?? (target as Element).getAttribute(name);
}

import { unshadowed } from './unshadowed.js';

/**
 * Focuses the first candidate that takes it, and returns that one. Trying is the only exact test:
 * it is the browser that knows what is disabled, hidden or inert.
 */
export function focusFirst<Candidate extends Element>(
  candidates: (Candidate | null | undefined)[],
  options?: FocusOptions,
): Candidate | null | undefined {
  return candidates.find((candidate: Element | null | undefined) => {
    if (!candidate || candidate === document.body) return false;
    unshadowed(candidate as HTMLElement).focus(options);
    return (unshadowed(candidate).getRootNode() as Document).activeElement === candidate;
  });
}

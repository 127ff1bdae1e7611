/** What a control leaves with the browser for Back and Forward: `[tag, value]` or `[]`, as JSON. */
import { entriesOf } from './values.js';

const ENTRY = 'State';

/** Not by `instanceof File`: a file may come from another frame. */
const holdsFile = (value: unknown): boolean =>
  (value instanceof FormData ? [...value.values()] : [value]).some(
    (each) => !!each && typeof each === 'object',
  );

/**
 * Chromium stores the submission value, and then the word "State" and the state, as one list of
 * strings. It writes none for a file that is not on disk, such as the empty one, but reads three. So
 * it restores a file named "USVString", and finds no state to call the element back with. A state
 * that is an entry named "State" takes three strings more, and what is left still reads as a state.
 */
export function storeState(
  host: Element,
  submitted: unknown,
  kept?: { value: unknown },
): string | FormData {
  const state = JSON.stringify(kept ? [host.localName, kept.value] : []);
  return holdsFile(submitted) ? entriesOf(ENTRY, [state]) : state;
}

/** Firefox mixes up the states of elements that are defined late, so `state` may be anything. */
export function readState(host: Element, state: unknown): { value: unknown } | undefined {
  const text = state instanceof FormData ? state.get(ENTRY) : state;
  try {
    const stored: unknown = typeof text === 'string' && JSON.parse(text);
    return Array.isArray(stored) && stored[0] === host.localName ? { value: stored[1] } : undefined;
  } catch {
    return undefined;
  }
}

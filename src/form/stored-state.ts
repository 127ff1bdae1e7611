/** What a control leaves with the browser for Back and Forward: `[tag, value]` or `[]`, as JSON. */

export const storeState = (host: Element, kept?: { value: unknown }): string =>
  JSON.stringify(kept ? [host.localName, kept.value] : []);

/** Firefox mixes up the states of elements that are defined late, so `state` may be anything. */
export function readState(host: Element, state: unknown): { value: unknown } | undefined {
  try {
    const stored: unknown = typeof state === 'string' && JSON.parse(state);
    return Array.isArray(stored) && stored[0] === host.localName ? { value: stored[1] } : undefined;
  } catch {
    return undefined;
  }
}

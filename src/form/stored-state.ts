/**
 * What a control leaves with the browser for Back and Forward, which is `[tag, value]` or `[]` as
 * JSON, and the moment at which the browser has put it back.
 */
import { shared, undoAll } from '../dom/events.js';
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

const callbacks = new Set<() => void>();

const watch = /* @__PURE__ */ shared((top: Window) => {
  const onShow = (): void => {
    for (const callback of callbacks) callback();
  };
  // Ahead of the page's listeners, which may read a form.
  top.addEventListener('pageshow', onShow, true);
  return () => {
    top.removeEventListener('pageshow', onShow, true);
  };
});

/** Calls back once the browser has restored the page's forms. Returns what stops that. */
export function onPageShow(callback: () => void): () => void {
  callbacks.add(callback);
  return undoAll(watch(window), () => callbacks.delete(callback));
}

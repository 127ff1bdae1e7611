/**
 * Writes URLs to the browser's history, which takes only so many: past 200 in ten seconds Chromium
 * drops them, and past 100 Safari throws. What is put off or refused is written later.
 */
import type { State } from './state.js';

/** Milliseconds between writes, once a burst of them has been used up. */
const INTERVAL = 250;
const BURST = 50;

/** Returns whether the browser has taken it. */
function tryWrite(state: State, url: URL, isNew: boolean | undefined, entry: number): boolean {
  const before: unknown = history.state;
  state.writesClearAt = Math.max(state.writesClearAt, performance.now()) + INTERVAL;
  try {
    if (isNew) history.pushState({ sash: entry }, '', url);
    else history.replaceState({ sash: entry, ...history.state }, '', url);
  } catch {
    return false;
  }
  // Each write that is taken makes a new object.
  return history.state !== before;
}

function catchUp(state: State): void {
  const { unwritten, position } = state;
  if (unwritten && !tryWrite(state, unwritten.url, unwritten.isNew, position)) schedule(state);
  else state.unwritten = undefined;
}

function schedule(state: State): void {
  state.writeTimer ||= setTimeout(() => {
    state.writeTimer = 0;
    if (state.running) catchUp(state);
  }, INTERVAL);
}

/** Returns whether that makes a new entry. While one has yet to be written, the next takes its place. */
export function writeUrl(state: State, path: string, push?: boolean): boolean {
  // A hash alone would be resolved against a `<base>`, and two slashes would name a host.
  // Unlike `location`, the document's URL has the `user:password@` that a new one has to repeat.
  const url = new URL((state.prefix || '/.') + path, document.URL);
  // The entry that is being left has to have its last URL, for Back.
  if (push) catchUp(state);
  const isNewPending = state.unwritten?.isNew;
  const isAdded = !!push && !isNewPending;
  const isNew = push || isNewPending;
  const isPutOff = !push && state.writesClearAt - performance.now() > BURST * INTERVAL;
  const entry = isAdded ? state.position + 1 : state.position;
  const isWritten = !isPutOff && tryWrite(state, url, isNew, entry);
  state.unwritten = isWritten ? undefined : { url, isNew };
  if (!isWritten) schedule(state);
  return isAdded;
}

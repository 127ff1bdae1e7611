/**
 * The session history, the browser's or one in memory. Entries are numbered, because only that
 * tells how far the user has gone, and so how to return when a guard refuses.
 */
import { presentPath } from './addresses.js';
import { saveScroll } from './arrival.js';
import type { State } from './state.js';
import { loadVisits, saveVisits } from './stored-visits.js';
import { writeUrl } from './url-writes.js';

/** Milliseconds to wait for `history.go()`, which does not say when it has nowhere to go. */
const HISTORY_WAIT = 2000;

/** The present entry's number. One that is new, or whose state was replaced, is given `fallback`. */
function numberEntry(fallback: number): number {
  const { sash } = (history.state ?? {}) as { sash?: number };
  if (!sash) history.replaceState({ ...history.state, sash: fallback }, '');
  return sash ?? fallback;
}

/** Follows the browser's history until `signal` aborts. */
export function connect(state: State, signal: AbortSignal): void {
  state.position = numberEntry(state.position);
  state.shown = state.position;
  // The browser would scroll the old view while the new one is loading.
  history.scrollRestoration = 'manual';
  // A link to a fragment, or an edit of the hash, adds an entry that has no number yet.
  addEventListener(
    'popstate',
    () => {
      const next = state.position + 1;
      state.unwritten = undefined;
      if (!history.state) state.visits[next] = undefined;
      moved(state, numberEntry(next));
    },
    { signal },
  );
  state.visits = loadVisits();
  addEventListener(
    'pagehide',
    () => {
      saveScroll(state);
      saveVisits(state.visits, state.position);
    },
    { signal },
  );
}

/** Navigates to the history entry that the browser is at. */
export function followHistory(state: State): Promise<boolean> {
  return state.startNavigation(presentPath(state), { entry: state.position });
}

function moved(state: State, position: number): void {
  state.position = position;
  const isOurMove = state.endMove?.();
  if (!isOurMove) void followHistory(state);
}

/** Moves as the user's Back and Forward do. */
export function go(state: State, delta: number): void {
  if (state.ownsPage) history.go(delta);
  else if (state.visits[state.position + delta]) moved(state, state.position + delta);
}

/** Moves to an entry without a navigation, once an earlier move has ended. */
export async function moveTo(
  state: State,
  signal: AbortSignal,
  entry = state.shown,
): Promise<void> {
  await state.moving;
  if (signal.aborted || entry === state.position) return;
  state.moving = new Promise((resolve) => {
    state.endMove = () => {
      state.endMove = undefined;
      resolve();
      return entry === state.position;
    };
    setTimeout(resolve, HISTORY_WAIT);
    go(state, entry - state.position);
  });
  await state.moving;
}

/** A new entry takes the place of all that lay ahead. */
function forgetVisitsFrom({ visits }: State, first: number): void {
  for (let entry = first; visits[entry]; entry++) visits[entry] = undefined;
}

/** Makes `path` the entry that is shown: a new one, or the present one. */
export function writeEntry(state: State, path: string, push?: boolean): void {
  const isAdded = state.ownsPage ? writeUrl(state, path, push) : push;
  if (isAdded) {
    state.position++;
    forgetVisitsFrom(state, state.position);
  }
  state.shown = state.position;
  state.endMove = undefined;
  state.visits[state.shown] = { ...state.visits[state.shown], path };
}

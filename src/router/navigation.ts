/** One navigation from start to end. Only the latest one changes the URL and the views. */
import { routing } from '../dialogs/routing.js';
import { decode } from '../dom/urls.js';
import { shownPath, urlOf } from './addresses.js';
import { arrive, saveScroll } from './arrival.js';
import { savePlace } from './focus.js';
import { followHistory, moveTo, writeEntry } from './entries.js';
import { nextToAsk } from './guards.js';
import { changesPage } from './level.js';
import { askAgain, prepare, type Destination } from './prepare.js';
import { disposeUnusedScopes, show } from './stage.js';
import type { Move, State } from './state.js';
import { match, type Branch } from './table.js';

/** Milliseconds for which Back or Forward may leave the URL ahead of the views. */
const LONGEST_URL_LEAD = 10_000;

/** Without a `navigation`, none is under way. */
export function setPending(state: State, navigation?: AbortController): void {
  state.navigation = navigation;
  state.dialogsBeforeGuard = undefined;
  clearTimeout(state.urlLeadTimer);
  // A guard or a loader may never answer. If it does after all, the commit moves the URL again.
  // A dialog would hide that anything is going on, so its URL returns as soon as there is a wait.
  const lead = state.levels.at(-1)?.isInDialog ? 0 : LONGEST_URL_LEAD;
  if (navigation && state.position !== state.shown)
    state.urlLeadTimer = setTimeout(() => void moveTo(state, navigation.signal), lead);
  state.router.dispatchEvent(new Event('change'));
}

/** Calls `change`. If the URL then means another route, it shows that when the router is free. */
export function changeRoutes<T>(state: State, change: () => T): T {
  const matched = (): Branch => match(state.root, urlOf(shownPath(state))).branch;
  const refresh = (): void => {
    if (state.navigation) state.router.addEventListener('change', refresh, { once: true });
    else if (state.running) void followHistory(state);
  };
  const before = matched();
  const result = change();
  if (matched() !== before) refresh();
  return result;
}

export function startNavigation(state: State, path: string, move: Move): Promise<boolean> {
  const navigation = new AbortController();
  state.followedLink = undefined;
  if (state.navigation) state.navigation.abort();
  else state.agreements = new WeakMap();
  return new Promise((resolve) => {
    navigation.signal.addEventListener('abort', () => {
      resolve(false);
    });
    void run(state, path, move, navigation.signal).then((done) => {
      resolve(done);
      disposeUnusedScopes(state);
    });
    setPending(state, navigation);
  });
}

/** Changes the URL and the views. Resolves to `false`, with neither done, if there is a new edit. */
async function commit(
  state: State,
  { path, levels, trail }: Destination,
  move: Move,
  signal: AbortSignal,
): Promise<boolean> {
  const old = state.levels;
  let isDone = false;
  let closing: unknown;
  const update = async (): Promise<void> => {
    signal.throwIfAborted();
    // The user can type until this instant: a move in the history and a transition both take time.
    if (nextToAsk(state, levels, trail)) return;
    isDone = true;
    // At a new entry for a plain fragment, the browser may have scrolled already.
    if (state.visits[state.position] || location.hash.startsWith('#/')) saveScroll(state);
    if (changesPage(old, levels)) savePlace(state);
    const isNewEntry = !move.entry && !move.replace && path !== shownPath(state);
    writeEntry(state, path, isNewEntry);
    state.navigation = undefined;
    for (const { branch, basePath, error } of levels)
      if (branch.remember && !error) state.remembered.set(decode(basePath), path);
    if (state.ownsPage) document.title = levels.at(-1)?.title as string;
    closing = show(state, levels);
    state.markLinks?.();
    // A view may have begun the next navigation as it was shown.
    setPending(state, state.navigation);
    await arrive(state, old, move);
  };
  if (nextToAsk(state, levels, trail)) return false;
  signal.throwIfAborted();
  clearTimeout(state.urlLeadTimer);
  await moveTo(state, signal, move.entry);
  const transition =
    state.viewTransitions &&
    changesPage(old, levels) &&
    !matchMedia('(prefers-reduced-motion)').matches
      ? (document as Partial<Document>).startViewTransition?.(update)
      : undefined;
  // These reject if it is skipped or overtaken, which does no harm.
  void Promise.allSettled([transition?.ready, transition?.finished]);
  await (transition?.updateCallbackDone ?? update());
  await closing;
  return isDone;
}

async function run(
  state: State,
  wanted: string,
  move: Move,
  signal: AbortSignal,
): Promise<boolean> {
  routing.began?.(state, signal);
  try {
    let destination = await prepare(state, wanted, move, signal);
    while (destination) {
      if (await commit(state, destination, move, signal)) return true;
      destination = await askAgain(state, destination, move, signal);
    }
  } catch (error) {
    // Apart from the rest, which must go on if `onError` throws too.
    if (!signal.aborted)
      queueMicrotask(() => {
        state.onError(error);
      });
  }
  await moveTo(state, signal);
  if (state.navigation?.signal === signal) {
    // The entry to return to is gone, as when Chromium drops one that is added during a Back.
    if (state.position !== state.shown) writeEntry(state, shownPath(state), true);
    setPending(state);
  }
  return false;
}

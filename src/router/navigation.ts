/** One navigation from start to end. Only the latest one changes the URL and the views. */
import { routing } from '../dialogs/routing.js';
import { decode } from '../dom/urls.js';
import { shownPath, urlOf } from './addresses.js';
import { arrive, saveScroll } from './arrival.js';
import { followHistory, moveTo, writeEntry } from './entries.js';
import { changesPage } from './level.js';
import { prepare } from './prepare.js';
import { disposeUnusedScopes, show } from './stage.js';
import type { Move, State } from './state.js';
import { match, type Branch } from './table.js';

/** Without a `navigation`, none is under way. */
export function setPending(state: State, navigation?: AbortController): void {
  state.navigation = navigation;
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
  state.navigation?.abort();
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

async function run(
  state: State,
  wanted: string,
  move: Move,
  signal: AbortSignal,
): Promise<boolean> {
  const old = state.levels;
  routing.began?.(state, signal);
  // A dialog would hide that Back is waiting, so its URL returns until the commit moves it again.
  const isAhead = old.at(-1)?.isInDialog && state.position !== state.shown;
  const timer = isAhead ? setTimeout(() => void moveTo(state, signal)) : undefined;
  try {
    const destination = await prepare(state, wanted, move, signal);
    clearTimeout(timer);
    if (destination) {
      const { path, levels } = destination;
      let closing: unknown;
      const commit = (): Promise<void> => {
        signal.throwIfAborted();
        // At a new entry for a plain fragment, the browser may have scrolled already.
        if (state.visits[state.position] || location.hash.startsWith('#/')) saveScroll(state);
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
        return arrive(state, old, move);
      };
      await moveTo(state, signal, move.entry);
      const transition =
        state.viewTransitions &&
        changesPage(old, levels) &&
        !matchMedia('(prefers-reduced-motion)').matches
          ? (document as Partial<Document>).startViewTransition?.(commit)
          : undefined;
      // These reject if it is skipped or overtaken, which does no harm.
      void Promise.allSettled([transition?.ready, transition?.finished]);
      await (transition?.updateCallbackDone ?? commit());
      await closing;
      return true;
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

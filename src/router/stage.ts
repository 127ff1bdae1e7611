/** What is on the page and what is kept alive. It swaps one set of levels for the next. */
import { ancestors, descendants } from '../core/composed-tree.js';
import { routing } from '../dialogs/routing.js';
import { offsetsOf } from './arrival.js';
import { keepsAlive, twinOf, type Level } from './level.js';
import { CACHE_LIMIT } from './limits.js';
import { startNavigation } from './navigation.js';
import type { State } from './state.js';
import { makeView, place, updateView, type View } from './view.js';

/** A view that is in the place of `level` now, and can serve it too. */
export function spare(state: State, level: Level, source: unknown): View | undefined {
  return state.levels.find(
    (old) =>
      old.view?.madeFrom === source &&
      old.branch.host === level.branch.host &&
      old.frame === level.frame &&
      (old.container === level.container || !old.view?.isBound) &&
      ![old, level].some((each) => each.branch.reuse === false || keepsAlive(each)),
  )?.view;
}

/** Resolves when the dialogs of `levels` are open, and the others are gone. */
export function show(state: State, levels: Level[]): Promise<void> | undefined {
  const old = state.levels;
  const dialogs = routing.showing?.(state, levels, { startNavigation, makeView, updateView });
  state.levels = levels;
  state.cached = state.cached.filter((each) => !twinOf(each, levels) && keepsAlive(each));
  for (const level of old) {
    const { view } = level;
    if (view?.node && !twinOf(level, levels) && keepsAlive(level)) {
      view.offsets = offsetsOf([
        ...(ancestors(view.node) as Element[]),
        ...descendants(view.node),
      ]).filter(([, left, top]) => left || top);
      state.cached.push(level);
    }
  }
  state.cached.splice(0, state.cached.length - (state.keepAliveLimit ?? CACHE_LIMIT));

  for (const { view, branch } of old) {
    if (levels.some((each) => each.view === view)) continue;
    if (!branch.host) view?.node?.remove();
    updateView(view);
  }
  for (const level of levels) updateView(level.view, level);
  for (const { view, branch, frame } of levels) if (view && !branch.host) place(frame, view.node);
  return dialogs;
}

/** Disposes the scopes that are not in use, and drops the cached views that were in them. */
export function sweep(state: State): void {
  for (const scope of state.navigation ? [] : state.scopes) {
    if (
      [...state.levels, ...state.cached].some(
        (each) => each.container === scope && each.outer !== scope,
      )
    )
      continue;
    state.scopes.delete(scope);
    state.cached = state.cached.filter((each) => each.outer !== scope);
    try {
      scope.dispose();
    } catch (error) {
      state.onError(error);
    }
  }
}

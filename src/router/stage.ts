/** What is on the page and what is kept alive. It swaps one set of levels for the next. */
import { routing } from '../dialogs/routing.js';
import { ancestors, descendants } from '../dom/composed-tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { moveFocus } from './focus.js';
import { counterpartIn, keepsAlive, type Level } from './level.js';
import type { State } from './state.js';
import { makeView, offsetOf, place, updateView, type NodeOffset, type View } from './view.js';

/** Views that `keepAlive` holds, unless the router is told otherwise. */
const CACHE_LIMIT = 10;

/** A view that is in the place of `level` now, and can serve it too. */
export function reusableView(state: State, level: Level, source: unknown): View | undefined {
  return state.levels.find(
    (old) =>
      old.instance?.madeFrom === source &&
      old.branch.host === level.branch.host &&
      old.frame === level.frame &&
      (old.container === level.container || !old.instance?.isBound) &&
      ![old, level].some((each) => each.branch.reuse === false || keepsAlive(each)),
  )?.instance;
}

/** What is scrolled in and around a view, which it loses as it leaves the page. */
function scrolledNodes(state: State, view: Element): NodeOffset[] {
  const around = state.ownsPage ? (ancestors(view) as Element[]) : [view];
  return [...around, ...descendants(view)]
    .map((node) => ({ node, ...offsetOf(node) }))
    .filter(({ left, top }) => left || top);
}

/** Resolves when the dialogs of `levels` are open, and the others are gone. */
export function show(state: State, levels: Level[]): Promise<void> | undefined {
  const old = state.levels;
  const dialogs = routing.showing?.(state, levels, { makeView, updateView, moveFocus });
  state.levels = levels;
  state.cached = state.cached.filter((each) => !counterpartIn(each, levels) && keepsAlive(each));
  for (const level of old) {
    const { instance } = level;
    if (instance?.node && !counterpartIn(level, levels) && keepsAlive(level)) {
      instance.offsets = scrolledNodes(state, instance.node);
      instance.query = String(level.query);
      state.cached.push(level);
    }
  }
  state.cached.splice(0, state.cached.length - (state.keepAliveLimit ?? CACHE_LIMIT));

  for (const { instance, branch } of old) {
    if (levels.some((each) => each.instance === instance)) continue;
    if (!branch.host) unshadowed(instance?.node)?.remove();
    updateView(instance);
  }
  for (const level of levels) {
    try {
      updateView(level.instance, level);
    } catch (error) {
      state.onError(error);
    }
  }
  for (const { instance, branch, frame } of levels)
    if (instance && !branch.host) place(frame, instance.node);
  return dialogs;
}

/** Disposes the scopes that are not in use, and drops the cached views that were in them. */
export function disposeUnusedScopes(state: State): void {
  // A navigation that is under way may have made scopes that nothing shows yet.
  if (state.navigation) return;
  for (const scope of state.scopes) {
    const isInUse = [...state.levels, ...state.cached].some(
      (each) => each.container === scope && each.outer !== scope,
    );
    if (isInUse) continue;
    state.scopes.delete(scope);
    state.cached = state.cached.filter((each) => each.outer !== scope);
    try {
      scope.dispose();
    } catch (error) {
      state.onError(error);
    }
  }
}

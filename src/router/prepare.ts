/** Works out what a path shows: follows redirects, asks guards and loads. It shows nothing. */
import { routing } from '../dialogs/routing.js';
import { isElementClass } from '../element/element-class.js';
import { resolve, urlOf } from './addresses.js';
import {
  ALLOW,
  ask,
  askToLeave,
  beginTrail,
  type Objection,
  type Trail,
  type Verdict,
} from './guards.js';
import { counterpartIn, keepsAlive, valueOf, wait, type Level } from './level.js';
import { fill, parse } from './pattern.js';
import type { Guard, Params, RouteConfig } from './route.js';
import { reusableView } from './stage.js';
import type { Move, State } from './state.js';
import { add, chainOf, fail, fallback, match, type Branch } from './table.js';
import { makeView } from './view.js';

/** Redirects in one navigation, past which they count as a loop. */
const MOST_REDIRECTS = 20;

/** What one path leads to. */
type Outcome = { kind: 'show'; levels: Level[] } | Objection;

/** Where a navigation ends, after its redirects. */
export interface Destination {
  path: string;
  levels: Level[];
  trail: Trail;
}

/** Fills the scope of a level that is new, and asks its guard. */
async function askToEnter(
  state: State,
  level: Level,
  to: Level,
  move: Move,
  trail: Trail,
): Promise<Verdict> {
  to.signal.throwIfAborted();
  const isShown = !!counterpartIn(level, state.levels);
  if (isShown && !move.isReload) return ALLOW;
  if (!isShown && !level.restored) level.branch.providers?.(level.container, level);
  return ask(state, level, level.branch.canEnter, to, trail);
}

/** A remembered child that is refused would shut the way to its parent. */
function forgetRemembered({ remembered }: State, path: string): void {
  for (const [parent, last] of remembered) if (last === path) remembered.delete(parent);
}

function levelOf(
  state: State,
  branch: Branch,
  parent: Level | undefined,
  url: URL,
  params: Params,
  signal: AbortSignal,
): Level {
  const basePath = fill(branch.segments, params) as string;
  const query = new URLSearchParams(url.search);
  const outer = (parent ?? state).container;
  const old = [...state.levels, ...state.cached.filter(keepsAlive)].find(
    (each) =>
      each.branch === branch &&
      each.basePath === basePath &&
      each.outer === outer &&
      (branch.reuse !== false || String(each.query) === String(query)),
  );
  const level = {
    ...(old ?? { activation: { edits: 0 }, container: branch.providers ? outer.child() : outer }),
    branch,
    outer,
    parent,
    path: url.pathname,
    basePath,
    query,
    hash: url.hash,
    name: branch.name,
    meta: branch.meta,
    restored: state.cached.includes(old as Level),
    signal,
  } as Level;
  if (branch.providers) state.scopes.add(level.container);
  return level;
}

const isViewSource = (value: unknown): boolean =>
  typeof value === 'string' || value instanceof Node || isElementClass(value);

const defaultExportOf = (module: unknown): unknown =>
  (module as { default?: unknown } | undefined)?.default;

/** The tag, class or node that a route's `view` gives. */
async function viewSourceOf(level: Level): Promise<unknown> {
  const { branch } = level;
  const given: unknown = isElementClass(branch.view)
    ? branch.view
    : await wait(level, valueOf<unknown>(branch.view, level));
  // An element may have a member named `default`, which does not make it a module.
  const source = isViewSource(given) ? given : defaultExportOf(given);
  if (!isViewSource(source)) fail(branch, 'view');
  return source;
}

function setView(state: State, level: Level, source: unknown): void {
  const { branch } = level;
  if (branch.host && !routing.showing) fail(branch, 'host: no DialogService');
  if (!level.instance || level.instance.madeFrom !== source) {
    level.instance = reusableView(state, level, source) ?? { madeFrom: source };
  }
  if (!level.instance.node && !branch.host) makeView(level.instance, level.container);
}

/** Gives a level its data, its view and its title. */
async function load(state: State, level: Level, move: Move): Promise<void> {
  level.signal.throwIfAborted();
  const { branch, parent } = level;
  const old = counterpartIn(level, [...state.levels, ...state.cached]);
  level.frame = parent?.instance ?? parent?.frame ?? state.rootView;
  const hasNewQuery = !move.isForced && String(old?.query) !== String(level.query);
  if (!old || move.isReload || level.error || hasNewQuery) {
    level.data = await wait(level, valueOf(branch.load, level));
    if (branch.view) setView(state, level, await wait(level, viewSourceOf(level)));
  }
  level.title = valueOf(branch.title, level) ?? parent?.title;
}

/** Adds the routes that a lazy `children` gives. */
async function fetchChildren(level: Level): Promise<void> {
  const { branch } = level;
  const given: unknown = await wait(level, valueOf(branch.children, level));
  const routes = defaultExportOf(given) ?? given;
  add(routes as RouteConfig[], branch);
  branch.children = [];
}

function redirectOf(level: Level, url: URL): string {
  const { branch } = level;
  if (typeof branch.redirect !== 'string')
    return (valueOf(branch.redirect, level) as string) || fail(branch, 'redirect');
  // A `?` that ends a parameter does not begin a query.
  const [, path = '', rest = url.search + url.hash] =
    /^(.*?)(\?[^/].*|#.*)?$/.exec(branch.redirect) ?? [];
  const segments = parse(path, path.startsWith('/') ? [] : (branch.parent as Branch).segments);
  const filled = fill(segments, level.params) ?? fail(branch, 'redirect');
  return (filled || '/') + rest;
}

async function outcomeOf(
  state: State,
  path: string,
  move: Move,
  signal: AbortSignal,
  trail: Trail,
): Promise<Outcome> {
  const url = urlOf(path);
  const known = new Map<Branch | undefined, Level>();
  const entered = new Set<Level>();
  const loaded = new Set<Level>();
  let { branch: leaf, params } = match(state.root, url);
  let failure: { error: unknown } | undefined;

  const toLevel = (branch: Branch): Level => {
    const level =
      known.get(branch) ?? levelOf(state, branch, known.get(branch.parent), url, params, signal);
    known.set(branch, level);
    return Object.assign(level, { params, error: failure?.error });
  };

  // Each round has a better leaf: a route that has been fetched or added, or a failure's stand-in.
  for (;;) {
    const chain = chainOf(leaf);
    const levels = routing.withPages?.(state, chain, toLevel) ?? chain.map(toLevel);
    const root = levels[0] as Level;
    const to = levels.at(-1) as Level;
    const isLazy = typeof leaf.children === 'function';
    // From here on it is async, so that no guard runs before `navigate()` has returned.
    await wait(to, undefined);
    if (leaf.redirect !== undefined) return { kind: 'redirect', path: redirectOf(to, url) };

    let verdict = await askToLeave(state, levels, trail);
    if (verdict.kind !== 'allow') return verdict;
    if (!failure && !move.isForced)
      verdict = await ask(state, root, state.beforeEach as Guard, to, trail);

    /** The level that an error belongs to. */
    let current = to;
    try {
      for (const level of levels) {
        if (verdict.kind !== 'allow') break;
        if (entered.has(level)) continue;
        entered.add(level);
        current = level;
        verdict = await askToEnter(state, level, to, move, trail);
      }
      if (verdict.kind !== 'allow') {
        forgetRemembered(state, path);
        return verdict;
      }

      current = to;
      if (isLazy) await fetchChildren(to);
      const isBestLeaf = (): boolean => !!failure || match(state.root, url).branch === leaf;
      if (!isLazy && isBestLeaf()) {
        for (const level of levels) {
          if (loaded.has(level)) continue;
          current = level;
          await load(state, level, move);
          loaded.add(level);
        }
        // Routes may have been added or removed meanwhile.
        if (isBestLeaf()) return { kind: 'show', levels };
      }
      ({ branch: leaf, params } = match(state.root, url));
    } catch (error) {
      const standIn = fallback(current.branch, error);
      const hasStandInFailed = !!failure && current === to;
      if (!standIn || hasStandInFailed) throw error;
      leaf = standIn;
      failure = { error };
    }
  }
}

/** Resolves to nothing if a guard refuses, or if a redirect leads out of the application. */
export async function prepare(
  state: State,
  path: string,
  move: Move,
  signal: AbortSignal,
  trail = beginTrail(),
): Promise<Destination | undefined> {
  trail.paths.push(path);
  const redirects = trail.paths.length - 1;
  if (redirects > MOST_REDIRECTS) {
    throw new Error(`Redirect loop (over ${MOST_REDIRECTS}): ${trail.paths.join(' → ')}`);
  }

  const outcome = await outcomeOf(state, path, move, signal, trail);
  if (outcome.kind === 'show') return { path, levels: outcome.levels, trail };
  return follow(state, outcome, path, move, signal, trail);
}

/** Asks `canLeave` about the edits that were made on the way. Resolves as `prepare()` does. */
export async function askAgain(
  state: State,
  destination: Destination,
  move: Move,
  signal: AbortSignal,
): Promise<Destination | undefined> {
  const { path, levels, trail } = destination;
  const verdict = await askToLeave(state, levels, trail);
  return verdict.kind === 'allow' ? destination : follow(state, verdict, path, move, signal, trail);
}

/** Goes where an objection to `path` leads, if it leads anywhere. */
async function follow(
  state: State,
  objection: Objection,
  path: string,
  move: Move,
  signal: AbortSignal,
  trail: Trail,
): Promise<Destination | undefined> {
  signal.throwIfAborted();
  const next = objection.kind === 'redirect' && resolve(state, objection.path, path);
  return next ? prepare(state, next, move, signal, trail) : undefined;
}

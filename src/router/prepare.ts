/** Works out what a path shows: follows redirects, asks guards and loads. It shows nothing. */
import { isElementClass } from '../core/element-class.js';
import { routing } from '../dialogs/routing.js';
import { resolve, urlOf } from './addresses.js';
import { injecting } from '../di/injecting.js';
import { keepsAlive, twinOf, valueOf, type Level } from './level.js';
import { MOST_REDIRECTS } from './limits.js';
import { fill, parse } from './pattern.js';
import type { Guard, Params, RouteConfig } from './route.js';
import { spare } from './stage.js';
import type { Move, State } from './state.js';
import { add, fail, fallback, lineOf, match, type Branch } from './table.js';
import { makeView } from './view.js';

/** `true` is a refusal, and a string a redirect. */
type Objection = boolean | string;

/** What a navigation has been through: its paths, and the stays that have been asked to leave. */
type Trail = [hops: string[], asked: Set<object>];

/** Set while a guard runs. A navigation that it starts goes on from there, or would never end. */
let guardsTrail: Trail | undefined;

/** Awaits `value`, and throws if the navigation of `level` has been overtaken meanwhile. */
async function wait<T>(level: Level, value: T): Promise<Awaited<T>> {
  const result = await value;
  level.signal.throwIfAborted();
  return result;
}

/** `owner` is the level from whose container the guard can inject. */
async function ask(
  state: State,
  owner: Level,
  guard: Guard | undefined,
  to: Level,
  trail: Trail,
): Promise<Objection> {
  let answer: unknown;
  guardsTrail = trail;
  try {
    answer = injecting(owner.container, () => guard?.(to, state.router.current));
  } finally {
    guardsTrail = undefined;
  }
  const verdict = (await wait(to, answer)) as string | boolean | null | undefined;
  return verdict !== true && verdict !== undefined && (verdict || true);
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
    ...(old ?? { stay: {}, container: branch.providers ? outer.child() : outer }),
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

async function load(state: State, level: Level, move: Move): Promise<void> {
  const { branch, parent } = level;
  const old = twinOf(level, [...state.levels, ...state.cached]);
  level.frame = parent?.instance ?? parent?.frame ?? state.rootView;
  if (!old || move.isReload || level.error || String(old.query) !== String(level.query)) {
    level.data = await wait(level, valueOf(branch.load, level));
    let source: unknown = branch.view;
    if (source) {
      if (!isElementClass(source)) source = await wait(level, valueOf(source, level));
      source = (source as { default?: unknown } | undefined)?.default ?? source;
      if (!(typeof source === 'string' || source instanceof Node || isElementClass(source)))
        fail(branch, 'view');
      if (branch.host && !routing.showing) fail(branch, 'host: no DialogService');
      if (level.instance?.madeFrom !== source)
        level.instance = spare(state, level, source) ?? { madeFrom: source };
      if (!level.instance.node && !branch.host) makeView(level.instance, level.container);
    }
  }
  level.title = valueOf(branch.title, level) ?? parent?.title;
}

function redirectOf(level: Level, url: URL): string {
  const { branch } = level;
  if (typeof branch.redirect !== 'string')
    return (valueOf(branch.redirect, level) as string) || fail(branch, 'redirect');
  // A `?` that ends a parameter does not begin a query.
  const [, path = '', rest = url.search + url.hash] =
    /^(.*?)(\?[^/].*|#.*)?$/.exec(branch.redirect) ?? [];
  const segments = parse(path, path.startsWith('/') ? [] : (branch.parent as Branch).segments);
  return ((fill(segments, level.params) ?? fail(branch, 'redirect')) || '/') + rest;
}

/** Resolves to the final path and its levels. If a guard refuses, there are none. */
export async function prepare(
  state: State,
  path: string,
  move: Move,
  signal: AbortSignal,
  trail: Trail = guardsTrail ?? [[], new Set()],
): Promise<[string, Level[]?]> {
  const [hops, asked] = trail;
  const url = urlOf(path);
  const known = new Map<Branch | undefined, Level>();
  const loaded = new Set<Level>();
  let [leaf, params] = match(state.root, url);
  let failure: [error: unknown] | undefined;
  let objection: Objection = false;
  if (hops.push(path) > MOST_REDIRECTS + 1)
    throw new Error(`Redirect loop (over ${MOST_REDIRECTS}): ${hops.join(' → ')}`);

  // Each round has a better leaf: a route that has been fetched or added, or a failure's stand-in.
  while (!objection) {
    const line = lineOf(leaf);
    const toLevel = (branch: Branch): Level => {
      const level =
        known.get(branch) ?? levelOf(state, branch, known.get(branch.parent), url, params, signal);
      known.set(branch, level);
      return Object.assign(level, { params, error: failure?.[0] });
    };
    const levels = routing.withPages?.(state, line, toLevel) ?? line.map(toLevel);
    const to = levels.at(-1) as Level;
    const isLazy = typeof leaf.children === 'function';
    // From here on it is async, so that no guard runs before `navigate()` has returned.
    let level = await wait(to, to);

    if (leaf.redirect !== undefined) objection = redirectOf(to, url);
    for (const old of state.levels.toReversed()) {
      if (objection || asked.has(old.stay) || twinOf(old, levels)) continue;
      const element = old.instance?.node;
      asked.add(old.stay);
      objection =
        (await ask(state, old, element?.canLeave?.bind(element), to, trail)) ||
        (await ask(state, old, old.branch.canLeave, to, trail));
    }
    if (objection) break;
    if (!failure)
      objection = await ask(state, levels[0] as Level, state.beforeEach as Guard, to, trail);

    try {
      for (level of levels) {
        if (objection || asked.has(level)) continue;
        const isShown = twinOf(level, state.levels);
        asked.add(level);
        if (!isShown && !level.restored) level.branch.providers?.(level.container, level);
        if (!isShown || move.isReload)
          objection = await ask(state, level, level.branch.canEnter, to, trail);
      }
      if (objection) {
        // Or a remembered child that is refused would shut the way to its parent.
        for (const [key, last] of state.remembered) if (last === path) state.remembered.delete(key);
        break;
      }
      if (isLazy) {
        const routes = await wait(to, valueOf(leaf.children, to));
        add((routes as { default?: RouteConfig[] } | undefined)?.default ?? (routes as []), leaf);
        leaf.children = [];
      }
      const latest = match(state.root, url);
      if (isLazy || (!failure && latest[0] !== leaf)) [leaf, params] = latest;
      else {
        for (level of levels) {
          if (!loaded.has(level)) await load(state, level, move);
          loaded.add(level);
        }
        return [path, levels];
      }
    } catch (error) {
      const standIn = fallback(level.branch, error);
      if (!standIn || (failure && level === to)) throw error;
      leaf = standIn;
      failure = [error];
    }
  }
  const next = resolve(state, objection, path);
  return next ? prepare(state, next, move, signal, trail) : [path];
}

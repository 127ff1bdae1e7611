/** The tree of routes: checks it, and finds the routes for a path, a name or a failure. */
import { decode } from '../dom/urls.js';
import {
  ALONE,
  fit,
  GROUP,
  isMoreSpecific,
  parameterNames,
  parse,
  trimmed,
  UNKNOWN,
  type Rank,
  type Segment,
} from './pattern.js';
import { NotFoundError, type Params, type RouteConfig, type RouteMeta } from './route.js';

/** Levels of routes inside each other. */
const MOST_LEVELS = 32;

/** A route in its place in the tree. `children` is a function until they have been fetched. */
export interface Branch extends RouteConfig {
  parent?: Branch;
  /** Of the whole path, from the root. */
  segments: Segment[];
  meta: RouteMeta;
  branches: Branch[];
}

export interface Match {
  branch: Branch;
  params: Params;
}

/** Segments that are text, `:id`, `:id?`, `:rest*` or `*`, with slashes between them. */
const WELL_FORMED_PATH = /^(\/|(:[\w$]+[?*]?|\*|[^/:*?#(){}]+)(\/|$))*$/;
const FUNCTIONS = ['load', 'providers', 'canEnter', 'canLeave', 'host'] as const;
const STRINGS_OR_FUNCTIONS = ['view', 'errorView', 'redirect', 'title'] as const;

export function fail(branch: Branch, key: string): never {
  const path = chainOf(branch)
    .map((each) => each.path)
    .slice(1)
    .join('/');
  throw new TypeError(`Route "${path}" has an invalid ${key}`);
}

/** `branch` and its ancestors, the root first. */
export const chainOf = (branch: Branch | undefined): Branch[] =>
  branch ? [...chainOf(branch.parent), branch] : [];

/** `branch` and all below it, children before their parent. */
function subtreeOf(branch: Branch, all: Branch[] = []): Branch[] {
  for (const child of branch.branches) subtreeOf(child, all);
  all.push(branch);
  return all;
}

export function named(root: Branch, name: string | undefined): Branch {
  const found = subtreeOf(root).findLast((each) => each.name === name);
  if (!found) throw new TypeError(`No route is named "${name}"`);
  return found;
}

function throwNotFound({ path }: { path: string }): never {
  throw new NotFoundError(`No route matches ${path}`);
}

/** The first route with a name that an earlier one has too. */
function withTakenName(branches: Branch[]): Branch | undefined {
  const names = new Set<string>();
  for (const branch of branches) {
    if (!branch.name) continue;
    if (names.has(branch.name)) return branch;
    names.add(branch.name);
  }
  return undefined;
}

/** Throws if a route's own options are malformed. */
function check(branch: Branch): void {
  if (typeof branch.path !== 'string' || !WELL_FORMED_PATH.test(branch.path)) fail(branch, 'path');
  for (const key of FUNCTIONS) {
    if (!['undefined', 'function'].includes(typeof branch[key])) fail(branch, key);
  }
  for (const key of STRINGS_OR_FUNCTIONS) {
    if (!['undefined', 'function', 'string'].includes(typeof branch[key])) fail(branch, key);
  }
  if (chainOf(branch.parent).length > MOST_LEVELS) fail(branch, `depth: over ${MOST_LEVELS}`);
  if (!(branch.view ?? branch.children ?? branch.redirect ?? branch.canEnter)) fail(branch, 'view');
}

export function compile(config: RouteConfig, parent?: Branch): Branch {
  const branch = { ...config, parent, branches: [] as Branch[] } as Branch;
  check(branch);

  const { path, children, errorView } = branch;
  branch.meta = { ...parent?.meta, ...branch.meta };
  branch.segments = parse(path, parent?.segments ?? []);
  const names = parameterNames(branch.segments);
  if (new Set(names).size < names.length) fail(branch, 'path');
  // Takes the paths that no child does, so that they fail as any other route can. As a parent, it
  // ranks below the application's own `*`.
  if (!parent || (errorView && children))
    add([{ path: '*', load: throwNotFound, children: [] }], branch);
  if (children && typeof children !== 'function') add(children, branch);
  return branch;
}

/** Puts all of `routes` before those that `parent` has, or none if one is malformed. Returns the undo. */
export function add(routes: readonly RouteConfig[], parent: Branch): () => void {
  if (!Array.isArray(routes)) fail(parent, 'children: they must be an array of routes');
  const added = routes.map((config: RouteConfig) => compile(config, parent));
  const root = chainOf(parent)[0] as Branch;
  const duplicate = withTakenName([root, ...added].flatMap((each) => subtreeOf(each)));
  if (duplicate) fail(duplicate, 'name: it is taken');
  parent.branches.unshift(...added);
  return () => {
    parent.branches = parent.branches.filter((each) => !added.includes(each));
  };
}

/** The most specific route for a URL. Of equal ones, the first. */
export function match(root: Branch, { pathname }: URL): Match {
  const path = trimmed(pathname);
  const endsInSlash = path !== pathname;
  const parts = path.split('/').slice(1).map(decode);
  let best: (Match & { rank: Rank }) | undefined;
  for (const branch of subtreeOf(root)) {
    const { children } = branch;
    const isLazy = typeof children === 'function';
    const segments = isLazy ? [...branch.segments, { text: '', kind: UNKNOWN }] : branch.segments;
    const params = {};
    const rank = fit(segments, parts, endsInSlash, params);
    if (!rank) continue;
    if (children) rank.push((branch.view ?? branch.path) ? ALONE : GROUP);
    if (!best || isMoreSpecific(rank, best.rank)) best = { branch, params, rank };
  }
  // The root's own `*` takes any path.
  return best as Match;
}

/** The nearest `errorView`, in the place of the route that failed, or the nearest `*` route. */
export function fallback(failed: Branch, error: unknown): Branch | undefined {
  const { path, parent = failed, host } = failed;
  const isNotFound = (error as Partial<NotFoundError> | null)?.status === 404;
  for (const branch of chainOf(failed).toReversed()) {
    const { errorView: view } = branch;
    const star = branch.branches.find((each) => /^\/?\*$/.test(each.path) && each.view);
    // One in a dialog would bring the page behind it back, which may be what has failed.
    if (star && !star.host && star !== failed && branch !== failed && (!view || isNotFound))
      return star;
    if (view) return compile({ path, view, host }, parent);
  }
  return undefined;
}

/** The tree of routes: checks it, and finds the routes for a path, a name or a failure. */
import { decode } from '../core/decode.js';
import { MOST_LEVELS } from './limits.js';
import { NotFoundError } from './not-found.js';
import { fit, parse, trimmed, type Segment } from './pattern.js';
import type { Params, RouteConfig, RouteMeta } from './route.js';
import { ALONE, GROUP, UNKNOWN } from './segment-kinds.js';

/** A route in its place in the tree. `children` is a function until they have been fetched. */
export interface Branch extends RouteConfig {
  parent?: Branch;
  /** Of the whole path, from the root. */
  segments: Segment[];
  meta: RouteMeta;
  branches: Branch[];
}

export function fail(branch: Branch, key: string): never {
  const path = lineOf(branch)
    .map((each) => each.path)
    .slice(1)
    .join('/');
  throw new TypeError(`Route "${path}" has an invalid ${key}`);
}

/** `branch` and its ancestors, the root first. */
export const lineOf = (branch: Branch | undefined): Branch[] =>
  branch ? [...lineOf(branch.parent), branch] : [];

/** `branch` and all below it, children before their parent. */
function everyIn(branch: Branch, all: Branch[] = []): Branch[] {
  for (const child of branch.branches) everyIn(child, all);
  all.push(branch);
  return all;
}

export function named(root: Branch, name: string | undefined): Branch {
  const found = everyIn(root).findLast((each) => each.name === name);
  if (!found) throw new TypeError(`No route is named "${name}"`);
  return found;
}

function throwNotFound({ path }: { path: string }): never {
  throw new NotFoundError(`No route matches ${path}`);
}

/** The first item with a key that an earlier one has too. */
function repeated<T>(items: T[], keyOf: (item: T) => unknown): T | undefined {
  const seen = new Set();
  return items.find((item) => keyOf(item) && seen.size === seen.add(keyOf(item)).size);
}

export function compile(config: RouteConfig, parent?: Branch): Branch {
  const branch = { ...config, parent, branches: [] as Branch[] } as Branch;
  const { path, view, children, errorView } = branch;
  const wellFormed = /^(\/|(:[\w$]+[?*]?|\*|[^/:*?#(){}]+)(\/|$))*$/;
  if (typeof path !== 'string' || !wellFormed.test(path)) fail(branch, 'path');
  for (const [key, value] of Object.entries(branch)) {
    const needsFunction =
      /^(load|providers|can|host)/.test(key) ||
      (/^(view|errorView|redirect|title)$/.test(key) && typeof value !== 'string');
    if (needsFunction && value !== undefined && typeof value !== 'function') fail(branch, key);
  }
  if (lineOf(parent)[MOST_LEVELS]) fail(branch, `depth: over ${MOST_LEVELS}`);
  if (!(view ?? children ?? branch.redirect ?? branch.canEnter)) fail(branch, 'view');

  branch.segments = parse(path, parent?.segments ?? []);
  branch.meta = { ...parent?.meta, ...branch.meta };
  if (repeated(branch.segments, ([text, kind]) => kind && text)) fail(branch, 'path');
  // Takes the paths that no child does, so that they fail as any other route can. As a parent, it
  // ranks below the application's own `*`.
  if (!parent || (errorView && children))
    add([{ path: '*', load: throwNotFound, children: [] }], branch);
  if (children && typeof children !== 'function') add(children, branch);
  return branch;
}

/** Puts all of `routes` before those that `parent` has, or none if one is malformed. Returns the undo. */
export function add(routes: readonly RouteConfig[], parent: Branch): () => void {
  if (!(routes as Partial<RouteConfig[]> | undefined)?.map) fail(parent, 'children');
  const added = routes.map((config: RouteConfig) => compile(config, parent));
  const twin = repeated(
    [lineOf(parent)[0] as Branch, ...added].flatMap((each) => everyIn(each)),
    (each) => each.name,
  );
  if (twin) fail(twin, 'name: it is taken');
  parent.branches.unshift(...added);
  return () => {
    parent.branches = parent.branches.filter((each) => !added.includes(each));
  };
}

/** The most specific route for a URL. Of equal ones, the first. */
export function match(root: Branch, { pathname }: URL): [Branch, Params] {
  const path = trimmed(pathname);
  const parts = path.split('/').slice(1).map(decode);
  let best: [Branch, Params] | undefined;
  let bestRank = '9';
  for (const branch of everyIn(root)) {
    const { segments, children } = branch;
    const params = {};
    const rank = fit(
      typeof children === 'function' ? [...segments, ['', UNKNOWN]] : segments,
      parts,
      path !== pathname,
      params,
    )?.concat(children ? `${(branch.view ?? branch.path) ? ALONE : GROUP}` : '');
    if (rank !== undefined && rank < bestRank) {
      best = [branch, params];
      bestRank = rank;
    }
  }
  return best as [Branch, Params];
}

/** The nearest `errorView`, in the place of the route that failed, or the nearest `*` route. */
export function fallback(failed: Branch, error: unknown): Branch | undefined {
  const { path, parent = failed, host } = failed;
  const isNotFound = (error as Partial<NotFoundError> | null)?.status === 404;
  for (const branch of lineOf(failed).toReversed()) {
    const { errorView: view } = branch;
    const star = branch.branches.find((each) => /^\/?\*$/.test(each.path) && each.view);
    // One in a dialog would bring the page behind it back, which may be what has failed.
    if (star && !star.host && star !== failed && branch !== failed && (!view || isNotFound))
      return star;
    if (view) return compile({ path, view, host }, parent);
  }
  return undefined;
}

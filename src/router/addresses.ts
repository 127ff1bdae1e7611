/** Translates between the router's paths and the page's URLs. */
import type { PathOptions } from './route.js';
import type { State } from './state.js';

/** Paths are resolved as URLs of this made-up origin. Nothing is ever requested from it. */
const ORIGIN = 'http://sash';

export const urlOf = (path: string): URL => new URL(ORIGIN + path);
export const pathOf = (url: URL): string => url.href.slice(ORIGIN.length);

/** Browsers differ in whether a page's URL and its links keep a `user:password@`. */
const withoutUser = (href: string): string => href.replace(/^(\w+:\/\/)[^/]*@/, '$1');

/** The path that is shown, with its query and hash. */
export const shownPath = (state: State): string => state.visits[state.shown]?.path ?? '/';

/** `URLSearchParams` alone would write `undefined` as text. */
export function searchOf(query: NonNullable<PathOptions['query']>): string {
  if (typeof query === 'string') return String(new URLSearchParams(query));
  const pairs = Symbol.iterator in query ? [...query] : Object.entries(query);
  return String(new URLSearchParams(pairs.filter(([, value]) => value != null) as string[][]));
}

/** The path that a URL of the page stands for, if it is within the application. */
export function within(state: State, href = ''): string | undefined {
  const root = withoutUser(new URL(`${state.prefix}/`, location.href).href).slice(0, -1);
  const address = withoutUser(href);
  const rest = address.slice(root.length);
  return address.startsWith(root) && /^([/?#]|$)/.test(rest) ? pathOf(urlOf(rest)) : undefined;
}

/** Resolves `to` as a link at `from` would. Nothing if it leads out of the application. */
export function resolve(state: State, to: unknown, from = shownPath(state)): string | undefined {
  const url = typeof to === 'string' ? URL.parse(to, urlOf(from)) : null;
  const path = url?.href.startsWith(`${ORIGIN}/`) ? pathOf(url) : within(state, url?.href);
  // Two slashes would make a link to another host of it.
  return path?.startsWith('//') ? undefined : path;
}

/** The path of the entry that the browser is at. */
export function presentPath(state: State): string {
  const isInUrl = state.ownsPage && !state.unwritten;
  const path = isInUrl ? within(state, location.href) : state.visits[state.position]?.path;
  // In hash mode, a plain fragment may have taken the place of the path.
  return path ?? shownPath(state).replace(/#.*|$/, location.hash);
}

/** Translates between the router's paths and the page's URLs. */
import type { State } from './state.js';

/** Paths are resolved as URLs of this made-up origin. Nothing is ever requested from it. */
const ORIGIN = 'http://sash';

export const urlOf = (path: string): URL => new URL(ORIGIN + path);
export const pathOf = (url: URL): string => url.href.slice(ORIGIN.length);

/** The path that is shown, with its query and hash. */
export const shownPath = (state: State): string => state.visits[state.shown]?.path ?? '/';

/** The path that a URL of the page stands for, if it is within the application. */
export function within(state: State, href = ''): string | undefined {
  const root = new URL(`${state.prefix}/`, location.href).href.slice(0, -1);
  const rest = href.slice(root.length);
  return href.startsWith(root) && /^([/?#]|$)/.test(rest) ? pathOf(urlOf(rest)) : undefined;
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
  const path = state.ownsPage ? within(state, location.href) : state.visits[state.position]?.path;
  // In hash mode, a plain fragment may have taken the place of the path.
  return path ?? shownPath(state).replace(/#.*|$/, location.hash);
}

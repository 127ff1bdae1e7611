/** What an application tells the router, and what the router tells it. */
import type { Container } from '../di/container.js';
import type { DialogHost, DialogOptions } from '../dialogs/ref.js';

/** An optional or rest parameter that took nothing is left out. Each `*` is numbered, from `0`. */
export type Params = Readonly<Record<string, string | undefined>>;

/** The application's own data on a route. Add to this interface to type it. */
export interface RouteMeta {
  [key: string]: unknown;
}

/** One level of a location, as its view, guards and loader see it. */
export interface Route<Data = unknown> {
  /** The whole path, without `base`, query and hash. */
  readonly path: string;
  /** The part of `path` that leads to this level. It is empty at the root. */
  readonly basePath: string;
  readonly params: Params;
  readonly query: URLSearchParams;
  /** With its `#`, or empty. */
  readonly hash: string;
  readonly name: string | undefined;
  /** Its own `meta`, over that of its parents. */
  readonly meta: RouteMeta;
  /** Its own title, or else its parent's. */
  readonly title: string | undefined;
  readonly parent: Route | undefined;
  /** What `load` returned. */
  readonly data: Data;
  /** What went wrong, for an `errorView` or a `*` route that stands in for another. */
  readonly error: unknown;
  /** Whether this navigation brought the view back from the `keepAlive` cache. */
  readonly restored: boolean;
  /** The scope that `providers` made, or else the parent's. */
  readonly container: Container;
  /** Aborts if another navigation overtakes this one. */
  readonly signal: AbortSignal;
}

/** Declared as a method, so that the argument may be annotated as a `Route` of some data. */
type OfRoute<Result> = { of(route: Route): Result }['of'];
type Awaitable<T> = T | PromiseLike<T>;

/** `false` refuses, and a path is where to go instead. */
export type Guard = (to: Route, from: Route | undefined) => Awaitable<boolean | string>;

/** A tag or a class. A function may also give a node or a module, or a promise of any of them. */
export type ViewSource = string | (new () => HTMLElement) | OfRoute<Awaitable<string | object>>;

/** A function is called when a navigation first needs its routes, and again only if it failed. */
export type Routes =
  | readonly RouteConfig[]
  | OfRoute<Awaitable<readonly RouteConfig[] | { default: readonly RouteConfig[] }>>;

export interface RouteConfig {
  /** Segments that are text, `:id`, `:id?`, `:rest*` or `*`. It continues the parent's path. */
  path: string;
  name?: string;
  view?: ViewSource;
  children?: Routes;
  /** A path whose parameters are filled in. Without a leading `/`, it continues the parent's. */
  redirect?: string | OfRoute<string>;
  /** Becomes `document.title`. Without any, the page keeps the title that it started with. */
  title?: string | OfRoute<string | undefined>;
  /** Lists it in `router.nav()`. A string is its title there. */
  nav?: boolean | string;
  meta?: RouteMeta;
  /** Runs before the view is shown, and again when its parameters or the query change. */
  load?: OfRoute<unknown>;
  /** Registers in a scope of its own, which lasts for as long as its parameters do. */
  providers?: (scope: Container, route: Route) => unknown;
  canEnter?: Guard;
  canLeave?: Guard;
  /** Stands in for this route, or for one below it, that fails or is not found. */
  errorView?: ViewSource;
  /** `false` makes a new view whenever its parameters or the query change. */
  reuse?: boolean;
  /** Keeps its view, data and scope after it has left, for each set of parameters. */
  keepAlive?: boolean | OfRoute<boolean>;
  /** Coming to it from elsewhere reopens the child that was last open. */
  remember?: boolean;
  /** Shows it as a dialog over its parent. */
  host?: DialogHost;
  /** More options for that dialog. */
  dialog?: Omit<DialogOptions, 'host' | 'container' | 'canClose' | 'queue' | 'keepOpen'>;
}

export interface RouterOptions {
  routes: Routes;
  mode?: 'history' | 'hash' | 'memory';
  /** The path under which the application is served. */
  base?: string;
  /** The router is registered in it, and the scopes of routes are its children. */
  container?: Container;
  /** Runs for every navigation, between `canLeave` and `canEnter`. It need not return anything. */
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a hook need not return
  beforeEach?: (to: Route, from: Route | undefined) => Awaitable<boolean | string | void>;
  /** Stands in for any route that fails or is not found, unless a nearer one does. */
  errorView?: ViewSource;
  /** Is told of the errors that no view shows. The default logs them. */
  onError?: (error: unknown) => void;
  /** How many views `keepAlive` holds. The default is 10. */
  keepAliveLimit?: number;
  /** Changes pages in a view transition, unless the user prefers reduced motion. */
  viewTransitions?: boolean;
}

export interface NavigateOptions {
  /** Takes the place of the current history entry. */
  replace?: boolean;
  /** Whether to scroll to the top or the fragment. By default a new query alone does not. */
  scroll?: boolean;
}

type QueryValue = string | number | boolean | null | undefined;

export interface PathOptions {
  /** A value that is `undefined` or `null` is left out. */
  query?: string | URLSearchParams | QueryValue[][] | Record<string, QueryValue> | undefined;
  /** Without its `#`. */
  hash?: string;
}

export interface NavItem {
  title: string | undefined;
  name: string | undefined;
  meta: RouteMeta;
  href: string;
  /** Whether the current location is this one or below it. */
  active: boolean;
  children: NavItem[];
}

/** Thrown by `load` to say that there is nothing at this URL. Any error with this `status` does. */
export class NotFoundError extends Error {
  get status(): number {
    return 404;
  }
}

import { Container } from '../di/container.js';
import { Announcer } from '../dom/announcer.js';
import { decode } from '../dom/urls.js';
import { ensureTag } from '../element/element-class.js';
import { pathOf, presentPath, resolve, searchOf, shownPath, urlOf } from './addresses.js';
import { watchEdits } from './edits.js';
import { connect, followHistory, go, writeEntry } from './entries.js';
import { markCurrent, onClick } from './links.js';
import { navItems } from './nav.js';
import { changeRoutes, setPending, startNavigation } from './navigation.js';
import { recordStart, SashOutlet } from './outlet.js';
import { fill, trimmed } from './pattern.js';
import type {
  NavigateOptions,
  NavItem,
  PathOptions,
  Route,
  RouteConfig,
  RouterOptions,
} from './route.js';
import { disposeUnusedScopes, show } from './stage.js';
import type { Move, State } from './state.js';
import { add, compile, fail, named } from './table.js';

const MODES = ['history', 'hash', 'memory'];

/**
 * Shows the view for the URL in a `<sash-outlet>`, and makes links navigate. It fires `change` when
 * a navigation begins and when it ends.
 */
export class Router extends EventTarget {
  /** @internal A container must not make one by itself. */
  static readonly needsProvider = true;

  readonly #state: State;

  /** Throws if the table of routes is malformed. */
  constructor(options: RouterOptions) {
    super();
    const { routes, mode = 'history', base = '', errorView, container = new Container() } = options;
    if (!MODES.includes(mode)) throw new TypeError(`No mode is named "${mode}"`);
    this.#state = {
      beforeEach: options.beforeEach,
      keepAliveLimit: options.keepAliveLimit,
      viewTransitions: options.viewTransitions,
      onError: options.onError ?? console.error,
      router: this,
      startNavigation: (path, move) => startNavigation(this.#state, path, move),
      container: container.register(Router, { useValue: this }),
      root: compile({ path: '', errorView, children: routes }),
      prefix: mode === 'hash' ? '#' : trimmed(new URL(base, urlOf('')).pathname),
      ownsPage: mode !== 'memory',
      rootView: {},
      levels: [],
      cached: [],
      scopes: new Set(),
      remembered: new Map(),
      agreements: new WeakMap(),
      shown: 0,
      position: Date.now(),
      visits: {},
      writesClearAt: 0,
      announcer: new Announcer(),
    };
    if ((globalThis as Partial<typeof globalThis>).HTMLElement) ensureTag(SashOutlet);
  }

  /** The innermost route that is shown. There is none until the first navigation has succeeded. */
  get current(): Route | undefined {
    return this.#state.levels.at(-1);
  }

  /** Whether a navigation is under way. */
  get pending(): boolean {
    return !!this.#state.navigation;
  }

  /** The routes that `keepAlive` holds, the least recently shown first. */
  get cache(): Route[] {
    return [...this.#state.cached];
  }

  /** Shows the page's URL in `outlet`, or in memory mode `path`. Resolves as `navigate()` does. */
  start(outlet: Element | null, path = '/'): Promise<boolean> {
    const state = this.#state;
    if (!outlet) throw new TypeError('start() needs a <sash-outlet>');
    this.stop();
    state.running = new AbortController();
    const { signal } = state.running;
    state.rootView.outlet = outlet as HTMLElement;
    recordStart(outlet, this);
    state.root.title ??= document.title;
    const stopMarking = markCurrent(state, state.ownsPage ? document.body : outlet);
    signal.addEventListener('abort', stopMarking);
    const clicksFrom = state.ownsPage ? window : outlet;
    clicksFrom.addEventListener(
      'click',
      (event) => {
        onClick(state, event as MouseEvent);
      },
      { signal },
    );
    watchEdits(state, signal);
    state.announcer.connect();
    if (state.ownsPage) connect(state, signal);
    writeEntry(state, state.ownsPage ? presentPath(state) : path);
    return followHistory(state);
  }

  /** Removes the views, disposes their scopes, and lets go of the page. */
  stop(): void {
    const state = this.#state;
    state.running?.abort();
    state.navigation?.abort();
    state.running = undefined;
    state.announcer.disconnect();
    state.remembered.clear();
    if (state.ownsPage) history.scrollRestoration = 'auto';
    void show(state, []);
    setPending(state);
    this.clearCache();
  }

  /**
   * Goes to a path, which may be relative as a link's. Resolves to `false` if it was refused or
   * overtaken, failed with no view to show for it, or leads out of the application.
   */
  async navigate(to: string | null, options: NavigateOptions = {}): Promise<boolean> {
    const state = this.#state;
    const path = resolve(state, to);
    if (!state.running) throw new TypeError('navigate() needs start()');
    if (!path) return false;
    const last = state.remembered.get(decode(trimmed(path)));
    const target = last && last !== shownPath(state) ? last : path;
    const { replace, scroll, isReload } = options as Move;
    return startNavigation(state, target, { replace, scroll, isReload });
  }

  /** Runs `canEnter` and `load` of the current routes again. It retries what has failed. */
  reload(): Promise<boolean> {
    return this.navigate(shownPath(this.#state), { isReload: true, scroll: false } as Move);
  }

  /** Moves through the history, also that of memory mode. */
  go(delta: number): void {
    go(this.#state, delta);
  }

  back(): void {
    this.go(-1);
  }

  forward(): void {
    this.go(1);
  }

  /** The path for a route's name, or for a path that starts with `/`. It is for `navigate()`. */
  path(
    name: string,
    params: Record<string, string | number | undefined> = {},
    { query, hash }: PathOptions = {},
  ): string {
    const branch = name.startsWith('/') ? undefined : named(this.#state.root, name);
    const path = branch ? fill(branch.segments, params) : resolve(this.#state, name);
    const url = urlOf(path ?? '');
    // No URL can hold a parameter that is one or two dots: it would lead to another route.
    if (branch && path !== '' && path !== url.pathname) fail(branch, 'parameter');
    if (query) url.search = searchOf(query);
    if (hash) url.hash = hash;
    return pathOf(url);
  }

  /** The same as `path()`, with `base` or `#` in front. It is for links. */
  href(...args: Parameters<Router['path']>): string {
    return this.#state.prefix + this.path(...args);
  }

  /** The `nav` routes at the top, or under the route with that name. */
  nav(parent?: string): NavItem[] {
    return navItems(this.#state, named(this.#state.root, parent));
  }

  /** Adds routes at the top, or under the route with that name. Returns what removes them. */
  addRoutes(routes: readonly RouteConfig[], parent?: string): () => void {
    const state = this.#state;
    const remove = changeRoutes(state, () => add(routes, named(state.root, parent)));
    return () => {
      changeRoutes(state, remove);
    };
  }

  /** Drops the kept views that `filter` picks, or all. */
  clearCache(filter?: (route: Route) => boolean): void {
    const state = this.#state;
    state.cached = filter ? state.cached.filter((each) => !filter(each)) : [];
    disposeUnusedScopes(state);
  }
}

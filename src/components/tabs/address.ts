/** Where the user is, by a router or else by the page's URL, and which link leads there. */
import { undoAll } from '../../dom/events.js';
import { decode } from '../../dom/urls.js';
import type { Tab } from '../../tablist/items.js';

/** What `sash-tabs` needs of a router. Sash's `Router` is one. */
export interface TabsRouter {
  /** The route that is shown. */
  readonly current:
    { readonly path: string; readonly query?: URLSearchParams; readonly hash?: string } | undefined;
  /** The `href` of a link to a path. */
  href(path: string): string;
  /** It fires `change` when `current` may have changed. */
  addEventListener(type: 'change', listener: () => void): void;
  removeEventListener(type: 'change', listener: () => void): void;
}

interface Place {
  /** With the origin, and with no slash at its end. */
  path: string;
  query: URLSearchParams;
  hash: string;
}

function placeAt(href: string): Place | undefined {
  const page = URL.parse(href, document.baseURI);
  if (!page) return undefined;
  // A router in hash mode keeps its path, query and fragment in the page's fragment.
  const route = page.hash.startsWith('#/') ? URL.parse(page.hash.slice(1), 'http://route') : null;
  const path = [page, route].map((url) => url?.pathname.replace(/\/$/, '') ?? '').join('');
  const { searchParams: query, hash } = route ?? page;
  return { path: page.origin + decode(path), query, hash: decode(hash) };
}

/** How much of `here` a link names, or 0 if it leads elsewhere. The root is above no other place. */
function closeness(link: Place, here: Place, root: string | undefined): number {
  const isAbove = link.path !== root && here.path.startsWith(`${link.path}/`);
  const hasQuery = [...link.query].every(([name, value]) => here.query.has(name, value));
  const hasHash = !link.hash || link.hash === here.hash;
  if ((link.path !== here.path && !isAbove) || !hasQuery || !hasHash) return 0;
  // A longer path counts for more than any query or fragment.
  return link.path.length + 1 - 1 / (1 + link.query.size + +!!link.hash);
}

export class Address {
  readonly #onChange: () => void;
  #router: TabsRouter | null = null;
  #href: string | undefined;
  #here: Place | undefined;
  #stop: (() => void) | undefined;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get router(): TabsRouter | null {
    return this.#router;
  }

  set router(router: TabsRouter | null) {
    this.#router = router;
    if (this.#stop) this.connect();
  }

  connect(): void {
    this.disconnect();
    // Only the Navigation API tells of a `pushState()`, and not every browser has it.
    const { navigation } = globalThis as { navigation?: EventTarget };
    this.#stop = this.#router
      ? this.#listen(this.#router, 'change')
      : undoAll(
          this.#listen(window, 'popstate'),
          this.#listen(window, 'hashchange'),
          this.#listen(navigation, 'currententrychange'),
        );
    this.#read();
  }

  disconnect(): void {
    this.#stop?.();
    this.#stop = undefined;
  }

  /** The link that leads here, or else to the nearest place above. */
  nearestOf(tabs: readonly Tab[]): Tab | undefined {
    const here = this.#here;
    const root = here && placeAt(this.#router?.href('/') ?? '/')?.path;
    let nearest: { tab?: Tab; closeness: number } = { closeness: 0 };
    for (const tab of tabs) {
      const link = here && tab.href ? placeAt(tab.href) : undefined;
      const score = here && link ? closeness(link, here, root) : 0;
      if (score > nearest.closeness) nearest = { tab, closeness: score };
    }
    return nearest.tab;
  }

  /** Whether a link stands for this very page. One without a query does, whatever query that has. */
  isPageOf({ href }: Tab): boolean {
    const here = this.#here;
    const link = here && placeAt(href);
    if (!link || link.path !== here.path || link.hash) return false;
    return !link.query.size || String(link.query) === String(here.query);
  }

  #listen<Type extends string>(
    source:
      | Record<
          'addEventListener' | 'removeEventListener',
          (type: Type, listener: () => void) => void
        >
      | undefined,
    type: Type,
  ): () => void {
    source?.addEventListener(type, this.#read);
    return () => source?.removeEventListener(type, this.#read);
  }

  readonly #read = (): void => {
    const href = this.#router ? hrefOfRoute(this.#router) : location.href;
    const former = this.#href;
    this.#href = href;
    this.#here = href === undefined ? undefined : placeAt(href);
    // The URL that a page starts at is no navigation, so a `value` from its server still holds.
    if (href !== former && (former !== undefined || this.#router)) this.#onChange();
  };
}

function hrefOfRoute(router: TabsRouter): string | undefined {
  if (!router.current) return undefined;
  const { path, query, hash = '' } = router.current;
  return router.href(path) + (query?.size ? `?${String(query)}` : '') + hash;
}

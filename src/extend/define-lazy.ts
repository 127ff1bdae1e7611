import { trackLoad } from '../async/loads.js';
import { hasPage } from '../dom/page.js';
import { unshadowed } from '../dom/unshadowed.js';
import { fromModule } from '../element/element-class.js';
import { lazyTags, loadLazy } from '../element/register.js';
import { checkTag, define, isDefinable, type ElementClass } from './define.js';
import { watchTree } from './watch-tree.js';

/** Gives a class, or a module that exports it or registers it, or a promise of one of those. */
export type ElementLoader = () => unknown;

function classFor(tag: string, loaded: unknown): ElementClass {
  let found = loaded;
  if (loaded && typeof loaded === 'object') {
    const named = Object.values(loaded).filter(isDefinable);
    found = named.find(({ tagName }) => tagName === tag) ?? fromModule(loaded, `<${tag}>`);
  }
  if (isDefinable(found)) return found;
  throw new TypeError(`<${tag}>: its loader gave no element class, and did not define it`);
}

/** A load that fails is logged once, however many elements wait for it. */
const watched = new WeakSet<Promise<void>>();
let unwatch: (() => void) | undefined;

function visit(element: Element): void {
  const tag = unshadowed(element).localName;
  if (!lazyTags.has(tag) || !element.isConnected || element.matches(':defined')) return;
  const loading = loadLazy(tag);
  if (!loading || watched.has(loading)) return;
  watched.add(loading);
  loading.catch((error: unknown) => {
    console.error(`<${tag}> could not be loaded:`, error);
  });
}

function forget(tag: string): void {
  lazyTags.delete(tag);
  if (lazyTags.size) return;
  unwatch?.();
  unwatch = undefined;
}

/** Tags whose elements have not been looked for yet. Calls in one go share one search. */
const fresh = new Set<string>();

function searchForFresh(): void {
  const tags = new Set(fresh);
  fresh.clear();
  if (!lazyTags.size) return;
  if (!unwatch) unwatch = watchTree({ visit });
  else {
    watchTree({
      visit(element) {
        if (tags.has(unshadowed(element).localName)) visit(element);
      },
    })();
  }
}

/**
 * Calls `loader` and registers what it gives, the first time that `tag` appears. A load that fails
 * is logged, and is tried again when the tag next appears.
 */
export function defineLazy(tag: string, loader: ElementLoader): void {
  checkTag('defineLazy()', tag);
  if (typeof loader !== 'function' || isDefinable(loader)) {
    throw new TypeError(`defineLazy(): <${tag}> needs a function that loads its class`);
  }
  if (!hasPage() || customElements.get(tag)) return;

  let loading: Promise<void> | undefined;
  const load = async (): Promise<void> => {
    const loaded = await loader();
    if (!customElements.get(tag)) define(classFor(tag, loaded), tag);
  };
  lazyTags.set(tag, () => {
    if (loading) return loading;
    loading = load().finally(() => (loading = undefined));
    trackLoad({ what: `<${tag}>`, for: tag }, loading);
    return loading;
  });
  void customElements.whenDefined(tag).then(() => {
    forget(tag);
  });
  if (!fresh.size) queueMicrotask(searchForFresh);
  fresh.add(tag);
}

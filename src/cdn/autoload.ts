/**
 * Waits for the first Sash element, and fetches its files together with the core, which takes
 * over. No chunk imports this file, so it may be renamed or given a query string.
 */
import { files, needs } from 'sash:files';
import { trackLoad } from '../async/loads.js';
import { unshadowed } from '../dom/unshadowed.js';
import { watchTree } from '../extend/watch-tree.js';

type Core = typeof import('./lazy-elements.js');
type Load = (tag: string) => Promise<void>;

const fetchFile = (index: number): Promise<unknown> =>
  import(new URL(files[index] as string, import.meta.url).href);

/** Asks for all of an element's files at once. The core reports those that fail. */
function fetchWithCore(tag: string): Promise<Core> {
  for (const index of needs.get(tag) ?? []) fetchFile(index).catch(() => undefined);
  return fetchFile(0) as Promise<Core>;
}

/** In a race with `sash.js`, a select could come from one copy and its options from the other. */
const isBundleComing = (): boolean =>
  document.readyState !== 'complete' &&
  [...document.scripts].some(({ src }) => /\/sash(\.iife)?\.js(\?|$)/.test(src));

function start(): Load {
  const asked = new Set<string>();

  function ask(tag: string): void {
    if (!needs.has(tag) || asked.has(tag) || customElements.get(tag)) return;
    asked.add(tag);
    if (isBundleComing()) {
      addEventListener('load', () => {
        asked.delete(tag);
        ask(tag);
      });
      return;
    }
    const handOver = fetchWithCore(tag).then(
      () => {
        unwatch();
      },
      (error: unknown) => {
        asked.delete(tag);
        console.error(`<${tag}> could not be loaded:`, error);
      },
    );
    trackLoad({ what: `<${tag}>`, for: tag }, handOver);
  }

  const unwatch = watchTree({
    attribute: 'data-tooltip',
    visit(element) {
      ask(unshadowed(element).localName);
      if (unshadowed(element).hasAttribute('data-tooltip')) ask('sash-tooltip');
    },
  });
  return async (tag) => (await fetchWithCore(tag)).loadLazy(tag);
}

/** The page's first autoloader does all the work, or elements would come from two copies. */
const loadTag = ((globalThis as Record<symbol, Load>)[Symbol.for('sash.autoload')] ??= start());

/** Fetches and registers elements that are not on the page yet, or waits for those that are. */
export async function load(...tags: string[]): Promise<void> {
  for (const tag of tags) {
    if (!needs.has(tag)) {
      throw new TypeError(
        `load(): "${tag}" is not the tag of a Sash element, such as "sash-input"`,
      );
    }
  }
  if (typeof document === 'undefined') return;
  await Promise.all(tags.filter((tag) => !customElements.get(tag)).map(loadTag));
}

/** Makes plain links navigate, and marks those that lead to where the user is. */
import { descendants } from '../dom/composed-tree.js';
import { isModifiedClick } from '../dom/events.js';
import { matches, unshadowed } from '../dom/unshadowed.js';
import { resolve, shownPath, within } from './addresses.js';
import { saveScroll } from './arrival.js';
import { trimmed } from './pattern.js';
import type { State } from './state.js';

/** Our button is `:enabled` under any tag, once it is defined. */
const LINKS = ':is(a,area,sash-button,:enabled)[href]';
const CHANGES = { childList: true, subtree: true, attributeFilter: ['href'] };

function pathOfLink(state: State, link: Element): string | undefined {
  const href = link.getAttribute('href') as string;
  return state.ownsPage || state.prefix
    ? within(state, URL.parse(href, link.baseURI)?.href)
    : resolve(state, href);
}

export function onClick(state: State, event: MouseEvent): void {
  const link = event.composedPath().find((node) => matches(node, LINKS)) as Element | undefined;
  if (!link) return;
  // Firefox and WebKit scroll to a fragment before they tell of its entry.
  saveScroll(state);
  const path = !link.matches('[download]') && pathOfLink(state, link);
  // A `<base target>`, such as Storybook's, is not meant for a router in memory.
  const target =
    link.getAttribute('target') ?? (state.ownsPage && document.querySelector('base')?.target);
  const opensElsewhere = isModifiedClick(event) || (target && target !== '_self');
  if (!path || opensElsewhere || event.defaultPrevented) return;
  // A fragment of this page.
  if (state.ownsPage && path.startsWith(shownPath(state).replace(/#.*|$/, '#'))) return;
  event.preventDefault();
  void state.router.navigate(path);
}

/** Keeps `aria-current` on the links in `area`, also in shadow roots and on those that come late. */
export function markCurrent(state: State, area: Element): () => void {
  const observer = new MutationObserver((records) => {
    for (const { target, addedNodes, attributeName } of records)
      for (const node of attributeName ? [target] : addedNodes)
        if (node instanceof Element) mark(node);
  });
  const mark = (root = area): void => {
    // A link without a query stands for its page, whatever query that has now.
    const current = [/\/?([?#].*)?$/, /#.*/].map((end) => shownPath(state).replace(end, ''));
    for (const node of [root, ...descendants(root)]) {
      const { shadowRoot } = unshadowed(node);
      if (shadowRoot) observer.observe(shadowRoot, CHANGES);
      const path = matches(node, LINKS) && pathOfLink(state, node);
      // Any other value is the author's.
      if (path && (node.ariaCurrent ?? 'page') === 'page')
        node.ariaCurrent = current.includes(trimmed(path)) ? 'page' : null;
    }
  };
  observer.observe(area, CHANGES);
  state.markLinks = mark;
  return () => {
    observer.disconnect();
  };
}

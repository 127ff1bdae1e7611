/** Makes plain links navigate, and marks those that lead to where the user is. */
import { descendants } from '../dom/composed-tree.js';
import { isModifiedClick } from '../dom/events.js';
import { matches, unshadowed } from '../dom/unshadowed.js';
import { resolve, shownPath, within } from './addresses.js';
import { saveScroll } from './arrival.js';
import { trimmed } from './pattern.js';
import type { State } from './state.js';

/** Our button is `:enabled` under any tag, once it is defined. */
const LINKS = ':any-link,:is(sash-button,:enabled:not(button,input))[href]';
const CHANGES = { childList: true, subtree: true, attributeFilter: ['href'] };

function pathOfLink(state: State, link: Element): string | undefined {
  const href = link.getAttribute('href') ?? (link as SVGAElement).href.baseVal;
  return state.ownsPage || state.prefix
    ? within(state, URL.parse(href, link.baseURI)?.href)
    : resolve(state, href);
}

/** Whether a click on `node` does something else, so that the browser follows no link around it. */
function takesClick(node: EventTarget): boolean {
  const control = matches(node, 'label') ? (node as HTMLLabelElement).control : node;
  return (
    matches(control, 'summary,input:is([type=checkbox],[type=radio],[type=file],[type=color])') ||
    (matches(control, 'button:not([type=button]),[type=submit],[type=reset],[type=image]') &&
      !!(control as HTMLButtonElement).form)
  );
}

export function onClick(state: State, event: MouseEvent): void {
  const link = event.composedPath().find((node) => matches(node, LINKS) || takesClick(node)) as
    HTMLElement | undefined;
  if (!link?.matches(LINKS) || link.isContentEditable) return;
  // Firefox and WebKit scroll to a fragment before they tell of its entry.
  saveScroll(state);
  const path = !link.matches('[download]') && pathOfLink(state, link);
  // A `<base target>`, such as Storybook's, is not meant for a router in memory.
  const base = state.ownsPage ? document.querySelector('base[target]') : null;
  const target = link.getAttribute('target') ?? base?.getAttribute('target');
  const opensElsewhere = isModifiedClick(event) || (target && target.toLowerCase() !== '_self');
  if (!path || opensElsewhere || event.defaultPrevented) return;
  // A fragment of this page.
  if (state.ownsPage && path.startsWith(shownPath(state).replace(/#.*|$/, '#'))) return;
  event.preventDefault();
  void state.router.navigate(path);
  state.followedLink = link;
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

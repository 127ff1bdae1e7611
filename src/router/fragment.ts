/** Goes to a fragment as a page load does, and into shadow roots too. */
import { ancestors, contains, descendants } from '../dom/composed-tree.js';
import { matches, unshadowed } from '../dom/unshadowed.js';
import { decode } from '../dom/urls.js';

/** An id comes before an anchor's name, and the text as it is before the decoded one. */
export function targetOf(hash: string): Element | undefined {
  const all = descendants(document.body);
  const named = (name: string): Element | undefined =>
    all.find((each) => unshadowed(each).id === name) ??
    all.find(
      (each) => matches(each, 'a') && (each as HTMLAnchorElement).getAttribute('name') === name,
    );
  return named(hash.slice(1)) ?? named(decode(hash.slice(1)));
}

/** Opens the closed `<details>` and the `hidden="until-found"` around `target`. */
export function reveal(target: Element): void {
  for (const node of ancestors(target) as Element[]) {
    const box = unshadowed(node);
    if (matches(node, '[hidden=until-found i]')) {
      box.dispatchEvent(new Event('beforematch', { bubbles: true }));
      box.removeAttribute('hidden');
    }
    if (matches(node, 'details') && target !== node) {
      const summary = box.querySelector(':scope>summary');
      if (!summary || !contains(summary, target)) (node as HTMLDetailsElement).open = true;
    }
  }
}

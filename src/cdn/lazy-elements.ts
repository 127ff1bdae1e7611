/** In the autoloader's core chunk: makes every element lazy, for the copy of Sash in the chunks. */
import { loaders } from 'sash:loaders';
import { unshadowed } from '../dom/unshadowed.js';
import { loadLazy } from '../element/register.js';
import { defineLazy } from '../extend/define-lazy.js';
import { watchTree } from '../extend/watch-tree.js';
import './use-locales.js';

const TOOLTIP = 'sash-tooltip';

/** `data-tooltip` works once the element is registered, and needs none on the page. */
function loadTooltipForAttribute(): void {
  let loading: Promise<void> | undefined;
  const unwatch = watchTree({
    attribute: 'data-tooltip',
    visit(element) {
      if (!unshadowed(element).hasAttribute('data-tooltip')) return;
      loading ??= loadLazy(TOOLTIP)?.catch((error: unknown) => {
        loading = undefined;
        console.error(`<${TOOLTIP}> could not be loaded for data-tooltip:`, error);
      });
    },
  });
  void customElements.whenDefined(TOOLTIP).then(unwatch);
}

for (const [tag, loader] of Object.entries(loaders)) defineLazy(tag, loader);
if (typeof document !== 'undefined') loadTooltipForAttribute();

export { loadLazy };

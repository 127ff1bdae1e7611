/** The keys of an open menu, as the WAI-ARIA practices have them. */
import type { Typeahead } from '../../collection/typeahead.js';
import { isTab } from '../../dom/events.js';
import { isItem, itemsOf, menuAround, type Item, type Menu } from './structure.js';

export function visibleItems(menu: Menu): Item[] {
  return itemsOf(menu).filter((item) => item.checkVisibility());
}

function stepTo(key: string, items: Item[], current: Item | undefined): Item | undefined {
  const index = current ? items.indexOf(current) : -1;
  if (key === 'ArrowDown') return items[(index + 1) % items.length];
  if (key === 'ArrowUp') return items.at(Math.max(index, 0) - 1);
  if (key === 'Home' || key === 'PageUp') return items[0];
  return key === 'End' || key === 'PageDown' ? items.at(-1) : undefined;
}

/** Returns whether the key was the menu's. */
export function handleKey(event: KeyboardEvent, menu: Menu, typeahead: Typeahead): boolean {
  const { key } = event;
  const items = visibleItems(menu);
  const current = event
    .composedPath()
    .filter(isItem)
    .find((item) => items.includes(item));
  const [back, forward] = menu.matches(':dir(rtl)')
    ? ['ArrowRight', 'ArrowLeft']
    : ['ArrowLeft', 'ArrowRight'];

  if (isTab(event)) {
    // Focus is back on the trigger by the time that the browser moves it on.
    menu.closeAll();
    return false;
  }
  if (typeahead.takes(event)) {
    const found = typeahead.find(event, items, current);
    found?.focus();
    // A space that is part of no label chooses, also straight after a search.
    if (found ?? key !== ' ') return true;
  }
  if (key !== 'Shift') typeahead.end();

  if (key === 'Enter' || key === ' ') {
    // The browser follows a link itself, and knows what a modifier key means there.
    if (key === 'Enter' && current?.href && !event.repeat && !current.submenu) return false;
    if (!current || current.disabled || event.repeat) return true;
    current.choose(key === ' ' && current.type !== 'normal');
    return true;
  }
  if (event.altKey || event.ctrlKey || event.metaKey) return false;
  if (key === forward && current?.submenu) current.click();
  else if (key === back && menuAround(menu)) menu.close();
  else {
    const next = stepTo(key, items, current);
    next?.focus();
    return !!next || key === back || key === forward;
  }
  return true;
}

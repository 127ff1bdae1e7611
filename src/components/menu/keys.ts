/** The keys of an open menu, as the WAI-ARIA practices have them. */
import { ListNavigation, moveOf } from '../../collection/navigation.js';
import { Typeahead } from '../../collection/typeahead.js';
import { defaultAction, isComposing, isTab } from '../../dom/events.js';
import { isField } from '../../dom/nested-fields.js';
import { matches } from '../../dom/unshadowed.js';
import { choose, closeAll } from '../../menu-rows/internal.js';
import {
  isMenu,
  isMenuItem,
  itemsOf,
  menuAround,
  submenuOf,
  type Menu,
  type MenuItem,
} from '../../menu-rows/rows.js';
import { stopBeside, usesArrows } from './fields.js';

/** What takes focus in a menu, apart from the fields and buttons that an application puts there. */
const OWN_PARTS = '[role=menu], [role^=menuitem], [part=panel]';

/** What is only pressed, and so has no use for a key but Enter and Space. */
const PRESSED =
  ':is(button, a[href], summary, input[type=checkbox], input[type=button]):not([role=combobox])';

export function visibleItems(menu: Menu): MenuItem[] {
  return itemsOf(menu).filter((item) => item.checkVisibility());
}

export class MenuKeys {
  readonly #menu: Menu;
  readonly #typeahead = new Typeahead();
  readonly #navigation: ListNavigation<MenuItem>;

  constructor(menu: Menu) {
    this.#menu = menu;
    this.#navigation = new ListNavigation<MenuItem>(menu, {
      items: () => visibleItems(menu),
      rules: () => ({ wrap: true, page: Infinity }),
      typeahead: this.#typeahead,
      onMove: (item) => {
        item.focus();
      },
    });
  }

  /** Forgets what has been typed. */
  reset(): void {
    this.#typeahead.end();
  }

  /** Acts on a `keydown` that has reached the menu's surface. Tells whether it has used the key. */
  handle(event: KeyboardEvent, surface: HTMLElement): boolean {
    const path = event.composedPath();
    const inside = path.slice(0, path.indexOf(surface));
    const isInLayer = inside.some((node) => isMenu(node) || matches(node, ':popover-open, dialog'));
    if (isInLayer || event.defaultPrevented) return false;
    if (isTab(event)) {
      // Focus is back on the trigger by the time that the browser moves it on.
      this.#menu[closeAll]();
      return false;
    }
    const origin = path[0] as Element;
    const item = inside.find(isMenuItem);
    if (origin === item || (matches(origin, OWN_PARTS) && !isField(origin)))
      return this.#handleOwn(event, item, item);
    if (isLeftToMenu(event, origin)) {
      // Sash's own fields take their keys only after the last listener.
      defaultAction(event, () => {
        if (this.#handleOwn(event, item, origin)) event.preventDefault();
      });
    }
    return false;
  }

  /** Up and Down lead from a field to what is beside it, and from an item into a filter. */
  #crossField(event: KeyboardEvent, from: Element): boolean {
    const move = moveOf(event);
    if ((move !== 'up' && move !== 'down') || event.altKey || event.ctrlKey || event.metaKey)
      return false;
    const next = stopBeside(this.#menu, from, move === 'up' ? -1 : 1);
    if (!next || !(isField(from) || isField(next))) return false;
    this.#typeahead.end();
    next.focus();
    return true;
  }

  #handleOwn(event: KeyboardEvent, item: MenuItem | undefined, from?: Element): boolean {
    if (from && this.#crossField(event, from)) return true;
    if (this.#navigation.handleKey(event, item)) return true;
    if (event.key === 'Enter' || event.key === ' ') return !item || this.#choose(event, item);
    if (event.altKey || event.ctrlKey || event.metaKey) return false;
    const move = moveOf(event, this.#menu);
    if (move === 'forward' && item && submenuOf(item)) item.click();
    if (move === 'backward' && menuAround(this.#menu)) this.#menu.close();
    return !!move;
  }

  #choose({ key, repeat }: KeyboardEvent, item: MenuItem): boolean {
    if (repeat) return true;
    // The browser follows a link itself, and knows what a modifier key means there.
    if (key === 'Enter' && item.href && !submenuOf(item)) return false;
    if (!item.disabled) item[choose](key === ' ' && item.type !== 'normal');
    return true;
  }
}

/** Whether a field or a button among the items has no use for a key. */
function isLeftToMenu(event: KeyboardEvent, control: Element): boolean {
  if (usesArrows(control)) return false;
  if (matches(control, PRESSED)) return event.key !== 'Enter' && event.key !== ' ';
  const move = moveOf(event);
  const isUpOrDown = move === 'up' || move === 'down';
  return isUpOrDown && !event.shiftKey && !isComposing(event);
}

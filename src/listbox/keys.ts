/** The keys of a select-only combobox, as the WAI-ARIA Authoring Practices list them. */
import type { Typeahead } from '../collection/typeahead.js';
import { isTab } from '../dom/events.js';
import type { Choice } from './choice.js';
import type { Listbox } from './listbox.js';

export interface KeyTarget {
  open: boolean;
  readonly multiple: boolean;
}

export interface KeyActions {
  /** The first selected option. */
  current(): Choice | undefined;
  /** Selects an option. With `multiple` it toggles it, and without it closes the list. */
  pick(choice: Choice): void;
  /** Takes away the last chip, or the value if it can be cleared. */
  erase(): void;
}

/** How many options each key moves by. */
const MOVES: Record<string, number | undefined> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

/** Returns a function that acts on a `keydown`, and tells whether it has used the key up. */
export function selectKeys(
  select: KeyTarget,
  list: Listbox,
  typeahead: Typeahead,
  actions: KeyActions,
): (event: KeyboardEvent) => boolean {
  const search = (event: KeyboardEvent): void => {
    const wasOpen = select.open;
    const found = typeahead.find(event, list.reachable, wasOpen ? list.active : actions.current());
    if (!found) return;
    // As in a native select, typing chooses without opening.
    if (!wasOpen && !select.multiple) actions.pick(found);
    else {
      select.open = true;
      list.moveTo(found);
      list.moved = true;
    }
  };

  const move = (by: number): void => {
    const wasOpen = select.open;
    select.open = true;
    const { reachable, active } = list;
    const from = active ? reachable.indexOf(active) : -1;
    const steps = wasOpen || !isFinite(by) ? by : 0;
    list.moveTo(reachable[Math.max(0, Math.min(from + steps, reachable.length - 1))]);
    list.moved ||= steps !== 0;
  };

  const accept = (): void => {
    if (list.active && !select.multiple) actions.pick(list.active);
    else select.open = false;
  };

  return (event) => {
    const { key, altKey, ctrlKey, metaKey } = event;
    if (typeahead.takes(event)) {
      search(event);
      return true;
    }
    if (key !== 'Shift') typeahead.end();
    if (ctrlKey || metaKey) return false;
    const by = MOVES[key];
    if (altKey && select.open && key === 'ArrowUp') accept();
    else if (altKey && key.startsWith('Arrow') && by) move(0);
    else if (altKey) return false;
    else if (by) move(by);
    else if (key === 'Enter' || key === ' ') {
      if (!select.open) move(0);
      else if (list.active) actions.pick(list.active);
      else select.open = false;
    } else if (key === 'Backspace' || key === 'Delete') actions.erase();
    else {
      if (select.open && isTab(event) && list.moved) accept();
      return false;
    }
    return true;
  };
}

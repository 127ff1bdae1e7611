/** The keys of a select-only combobox, as the WAI-ARIA Authoring Practices list them. */
import { moveOf, stepsOf, type ListRules } from '../../collection/navigation.js';
import type { Typeahead } from '../../collection/typeahead.js';
import { isTab } from '../../dom/events.js';
import type { Choice } from '../../listbox/choice.js';
import type { Listbox } from '../../listbox/listbox.js';

export interface KeyActions {
  /** The first selected option. */
  current(): Choice | undefined;
  /** Selects an option. With `multiple` it toggles it, and without it closes the list. */
  pick(choice: Choice): void;
  /** Takes away the last chip, or the value if it can be cleared. */
  erase(): void;
}

const RULES: ListRules = { page: 10 };

/** Returns a function that acts on a `keydown`, and tells whether it has used the key up. */
export function selectKeys(
  select: { open: boolean; readonly multiple: boolean },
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
    list.moveBy(wasOpen || !isFinite(by) ? by : 0, RULES);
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
    const direction = moveOf(event);
    const by = stepsOf(direction, RULES);
    if (altKey && select.open && direction === 'up') accept();
    else if (altKey && Math.abs(by) === 1) move(0);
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

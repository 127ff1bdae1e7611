/** The keys of an editable combobox, as the WAI-ARIA Authoring Practices list them. */
import { moveOf, stepsOf, type ListRules } from '../../collection/navigation.js';
import { isComposing, isTab } from '../../dom/events.js';
import type { Choice } from '../../listbox/choice.js';
import type { MatchList } from './match-list.js';

export interface KeyActions {
  pick(choice: Choice): void;
  /** Enter, with no option active. Tells whether that has used the key up. */
  accept(): boolean;
  /** Backspace, which takes away the last chip if there is no text. Tells whether that has used the key up. */
  erase(): boolean;
}

/** The arrows go round, which is the short way to the end of a long list. */
const RULES: ListRules = { wrap: true, ends: false, page: 10 };

/** Returns a function that acts on a `keydown`, and tells whether it has used the key up. */
export function comboboxKeys(
  combobox: { open: boolean; readonly multiple: boolean },
  list: MatchList,
  actions: KeyActions,
): (event: KeyboardEvent) => boolean {
  const move = (by: number): void => {
    const wasOpen = combobox.open;
    combobox.open = true;
    list.moveBy(list.active && !wasOpen ? 0 : by, RULES);
    list.moved = true;
  };

  return (event) => {
    const { key, altKey, ctrlKey, metaKey, repeat } = event;
    const direction = moveOf(event);
    const by = stepsOf(direction, RULES);
    const isArrow = Math.abs(by) === 1;
    const active = combobox.open ? list.active : undefined;
    if (isComposing(event) || ctrlKey || metaKey) return false;
    if (altKey) {
      if (!isArrow) return false;
      combobox.open = direction === 'down';
    } else if (by && (combobox.open || isArrow)) move(by);
    else if (key === 'Enter') {
      if (!active) return actions.accept();
      actions.pick(active);
    } else if (key === 'Backspace') return !repeat && actions.erase();
    else {
      if (isTab(event) && active && list.moved && !combobox.multiple) actions.pick(active);
      // The other moves are the caret's, and so take the keys back from the list to the text.
      else if (active && direction) list.leave();
      return false;
    }
    return true;
  };
}

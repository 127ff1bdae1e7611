/** The keys of an editable combobox, as the WAI-ARIA Authoring Practices list them. */
import { isComposing, isTab } from '../../dom/events.js';
import type { Choice } from '../../listbox/choice.js';
import type { KeyTarget } from '../../listbox/keys.js';
import type { MatchList } from './match-list.js';

export interface KeyActions {
  pick(choice: Choice): void;
  /** Enter, with no option active. Tells whether that has used the key up. */
  accept(): boolean;
  /** Backspace, which takes away the last chip if there is no text. */
  erase(): void;
}

/** How many options each key moves by. */
const MOVES: Record<string, number | undefined> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
};

/** Returns a function that acts on a `keydown`, and tells whether it has used the key up. */
export function comboboxKeys(
  combobox: KeyTarget,
  list: MatchList,
  actions: KeyActions,
): (event: KeyboardEvent) => boolean {
  const move = (by: number): void => {
    const wasOpen = combobox.open;
    combobox.open = true;
    const { reachable, active } = list;
    const { length } = reachable;
    const from = active ? reachable.indexOf(active) : by > 0 ? -1 : length;
    const to = active && !wasOpen ? from : from + by;
    // The arrows go round, which is the short way to the end of a long list.
    const index = Math.abs(by) > 1 ? Math.max(0, Math.min(to, length - 1)) : (to + length) % length;
    list.moveTo(reachable[index]);
    list.moved = true;
  };

  return (event) => {
    const { key, altKey, ctrlKey, metaKey, repeat } = event;
    const by = MOVES[key];
    const active = combobox.open ? list.active : undefined;
    if (isComposing(event) || ctrlKey || metaKey) return false;
    if (altKey) {
      if (key !== 'ArrowDown' && key !== 'ArrowUp') return false;
      combobox.open = key === 'ArrowDown';
    } else if (by && (combobox.open || key.startsWith('Arrow'))) move(by);
    else if (key === 'Enter') {
      if (!active) return actions.accept();
      actions.pick(active);
    } else {
      if (key === 'Backspace' && !repeat) actions.erase();
      else if (isTab(event) && active && list.moved && !combobox.multiple) actions.pick(active);
      // These move the caret, and so take the keys back from the list to the text.
      else if (active && /^(Home|End|ArrowLeft|ArrowRight)$/.test(key)) list.leave();
      return false;
    }
    return true;
  };
}

import type { ChildItems, ItemChanges } from '../../collection/child-items.js';
import { isMenuItem, type MenuItem } from '../../menu-rows/rows.js';

/** The checked radio items, by the name or the `role="group"` element that they share. */
type Groups = Map<string | Element | null, Set<MenuItem>>;

/**
 * Keeps one radio item checked in each group of a menu: those that share a name, or else those
 * between the same separators of one `role="group"`. It knows which are checked, so that checking
 * another takes no pass over the items.
 */
export class RadioGroups {
  readonly #rows: ChildItems<Element>;
  readonly #named: Groups = new Map();
  /** For each item, the groups between the separators around it. Filled in when asked for. */
  #sections = new WeakMap<Element, Groups>();
  /** For each checked radio item, the checked ones of its group. */
  readonly #checkedWith = new WeakMap<MenuItem, Set<MenuItem>>();
  /** Items that were checked before the menu had taken them in. */
  readonly #waiting = new WeakSet<MenuItem>();

  constructor(rows: ChildItems<Element>) {
    this.#rows = rows;
  }

  /** Unchecks the others in the group of `item`. */
  keepOnly(item: MenuItem): void {
    this.#waiting.add(item);
    if (!this.#rows.isSyncing && this.#rows.items.has(item)) this.#uncheckOthers(item);
  }

  follow({ added, removed, changed }: ItemChanges<Element>): void {
    const rows = [...removed, ...changed, ...added];
    const items = rows.filter(isMenuItem);
    if (items.length < rows.length) this.#sections = new WeakMap();
    for (const item of items) this.#sections.delete(item);
    for (const item of items) this.#record(item);
    // Of several that arrive checked, the last one stays so, as in HTML.
    for (const item of added.filter(isMenuItem).toReversed()) this.#uncheckOthers(item);
  }

  #uncheckOthers(item: MenuItem): void {
    if (!this.#waiting.delete(item)) return;
    this.#record(item);
    for (const other of this.#checkedWith.get(item) ?? []) {
      if (other !== item) other.checked = false;
    }
  }

  /** Takes an item out of the set that it was in, and puts it in that of its group if it is checked. */
  #record(item: MenuItem): void {
    this.#checkedWith.get(item)?.delete(item);
    this.#checkedWith.delete(item);
    if (item.type !== 'radio' || !item.checked || !this.#rows.items.has(item)) return;
    const groups = item.name ? this.#named : this.#sectionOf(item);
    const key = item.name || item.closest('[role=group]');
    const checked = groups.get(key) ?? new Set();
    groups.set(key, checked.add(item));
    this.#checkedWith.set(item, checked);
  }

  /** Goes each way as far as a separator, or an item whose section is known. */
  #sectionOf(item: MenuItem): Groups {
    let section = this.#sections.get(item);
    if (section) return section;
    const { items } = this.#rows;
    const passed: MenuItem[] = [];
    for (const direction of ['before', 'after'] as const) {
      let row = items[direction](item);
      for (; isMenuItem(row) && !this.#sections.has(row); row = items[direction](row)) {
        passed.push(row);
      }
      section ??= row && this.#sections.get(row);
    }
    section ??= new Map();
    for (const each of [item, ...passed]) this.#sections.set(each, section);
    for (const each of passed) this.#record(each);
    return section;
  }
}

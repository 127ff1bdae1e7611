import { SashOptionGroup } from '../option-group/option-group.js';
import type { Choice, ChoiceOwner } from '../option/choice.js';
import { SashOption } from '../option/option.js';

/** An item of the `options` property. */
export interface OptionData {
  value: string | number;
  /** The default is the value. */
  label?: string;
  /** The heading that it goes under. */
  group?: string;
  disabled?: boolean;
  /** Whether it starts selected, and is selected again on reset. */
  selected?: boolean;
}

export interface DataChoice extends Choice {
  readonly group: string;
  /** The item that it was made from. */
  readonly data: OptionData;
}

const CHANGES = { childList: true, characterData: true, subtree: true };

/** Gathers a list's options: its children first, then the items of its `options` property. */
export class Choices {
  all: Choice[] = [];
  elements: SashOption[] = [];
  groups: SashOptionGroup[] = [];
  items: DataChoice[] = [];
  /** Whether something has changed since the last `gather`. */
  stale = true;

  readonly #host: HTMLElement & ChoiceOwner;
  readonly #observer: MutationObserver;
  #gathering = false;

  constructor(host: HTMLElement & ChoiceOwner) {
    this.#host = host;
    const onChange = (): void => {
      host.choiceChanged();
    };
    this.#observer = new MutationObserver(onChange);
    // From a slot among its children, through which an element around it passes options in.
    host.addEventListener('slotchange', onChange);
    this.#observer.observe(host, CHANGES);
  }

  /** Options are upgraded while they are gathered, and need not be heard meanwhile. */
  get isGathering(): boolean {
    return this.#gathering;
  }

  /** An item whose value was there before keeps its identity, and so its state. */
  setItems(items: readonly OptionData[]): void {
    const isItem = (item: Partial<OptionData> | null): boolean => item?.value != null;
    if (!Array.isArray(items) || !items.every(isItem)) {
      throw new TypeError(
        `<${this.#host.localName}>: options must be an array of { value, label }`,
      );
    }
    const former = new Map(this.items.toReversed().map((item) => [item.value, item]));
    const grouped = new Map<string | number, DataChoice[]>();
    (items as OptionData[]).forEach((data, index) => {
      const { value, label, group, disabled, selected } = data;
      const text = String(value);
      const item = Object.assign(former.get(text) ?? {}, {
        data,
        value: text,
        label: `${label ?? value}`,
        group: group ?? '',
        isGrouped: !!group,
        isDisabled: !!disabled,
        defaultSelected: !!selected,
      });
      former.delete(text);
      // The items of a group are shown together, where the first of them stands.
      const key = item.group || index;
      if (!grouped.get(key)?.push(item)) grouped.set(key, [item]);
    });
    this.items = [...grouped.values()].flat();
    this.stale = true;
  }

  /** Brings the lists up to date. Tells whether there was anything to do. */
  gather(): boolean {
    if (this.#gathering || !(this.#observer.takeRecords().length || this.stale)) return false;
    this.#gathering = true;
    for (const option of this.elements) if (option.owner === this.#host) option.owner = undefined;
    this.elements = [];
    this.groups = [];
    customElements.upgrade(this.#host);
    this.#walk(this.#host);
    this.all = [...this.elements, ...this.items];
    this.#gathering = this.stale = false;
    return true;
  }

  #walk(parent: Element, group?: SashOptionGroup): void {
    const isSlot = parent instanceof HTMLSlotElement;
    for (const child of isSlot ? parent.assignedElements({ flatten: true }) : parent.children) {
      if (isSlot) this.#observer.observe(child, CHANGES);
      if (child instanceof SashOption) {
        child.owner = this.#host;
        child.groupElement = group;
        this.elements.push(child);
      } else if (child instanceof SashOptionGroup) {
        this.groups.push(child);
        this.#walk(child, child);
      } else this.#walk(child, group);
    }
  }
}

import { ChildItems, type ItemChanges } from '../collection/child-items.js';
import type { Choice, OptionData } from './choice.js';
import { HtmlSelection, type SelectionRules } from './html-selection.js';
import { toItems } from './option-data.js';
import { ElementChoice, OPTIONS, type OptionElement, type OptionOwner } from './option-elements.js';

export interface ChoicesOptions {
  rules(): SelectionRules;
  /** The host's `value` attribute. */
  defaultValue(): string | null;
  /** Whether a value outlasts an option that `remove()` takes out. In HTML it does not. */
  keepsValues(): boolean;
  /** `touchesSelection` is whether what the host shows and submits may have changed. */
  onChange(touchesSelection: boolean): void;
}

/** The lists that take a pass over all options to make. */
interface Lists {
  all: readonly Choice[];
  slotted: readonly ElementChoice[];
  drawn: readonly ElementChoice[];
}

/**
 * A list's options and their selection: its children first, then the items of its `options`
 * property. Every read is up to date.
 */
export class Choices implements OptionOwner, Iterable<Choice> {
  readonly host: HTMLElement & { readonly form: HTMLFormElement | null };

  readonly #options: ChoicesOptions;
  readonly #children: ChildItems<OptionElement>;
  readonly #byElement = new Map<OptionElement, ElementChoice>();
  readonly #selection = new HtmlSelection(this);
  #data: readonly OptionData[] | undefined;
  #items: readonly Choice[] = [];
  /** The items that the selection knows. New ones wait for a read: `multiple` may be set next. */
  #knownItems = this.#items;
  #lists: Lists | undefined;
  #lastDefault: string | null = null;
  #isUpdating = false;

  constructor(host: Choices['host'], options: ChoicesOptions) {
    this.host = host;
    this.#options = options;
    this.#children = new ChildItems(host, OPTIONS, (changes) => {
      this.#update(changes);
    });
  }

  get form(): HTMLFormElement | null {
    return this.host.form;
  }

  get selection(): HtmlSelection {
    this.sync();
    return this.#selection;
  }

  /** What the `options` property was given. */
  get data(): readonly OptionData[] | undefined {
    return this.#data;
  }

  set data(data: readonly OptionData[] | undefined) {
    this.#items = toItems(this.host, data ?? [], this.#items);
    this.#data = data;
  }

  /** The choices that are made from `data`. */
  get items(): readonly Choice[] {
    return this.#items;
  }

  get size(): number {
    return this.#children.items.size + this.#items.length;
  }

  /** The same array until an option comes, goes or changes. */
  get all(): readonly Choice[] {
    return this.#currentLists().all;
  }

  /** The elements that show themselves, through the list's slot. */
  get slotted(): readonly ElementChoice[] {
    return this.#currentLists().slotted;
  }

  /** The elements that the list draws a row for, as it does for `items`. */
  get drawn(): readonly ElementChoice[] {
    return this.#currentLists().drawn;
  }

  *[Symbol.iterator](): Iterator<Choice> {
    for (const element of this.#children.items) yield this.#choiceOf(element);
    yield* this.#items;
  }

  at(index: number): Choice | undefined {
    const { items } = this.#children;
    const element = index < 0 ? undefined : items.at(index);
    return element ? this.#choiceOf(element) : this.#items[index - items.size];
  }

  indexOf(choice: Choice): number {
    const { items } = this.#children;
    if (choice instanceof ElementChoice) return items.indexOf(choice.data);
    const index = this.#items.indexOf(choice);
    return index < 0 ? -1 : items.size + index;
  }

  /** The usable option that has this value, or else this label in any letter case. */
  find(text: string): Choice | undefined {
    const usable = this.all.filter(({ isDisabled }) => !isDisabled);
    return (
      usable.find(({ value }) => value === text) ??
      usable.find(({ label }) => label.toLowerCase() === text.toLowerCase())
    );
  }

  isSelected(choice: Choice): boolean {
    return this.selection.has(choice);
  }

  select(choice: Choice, isSelected: boolean): void {
    this.selection.set(choice, isSelected);
    this.#options.onChange(true);
  }

  /** Takes options out: elements leave the page, and items a copy of `data`. */
  remove(choices: readonly Choice[]): void {
    if (!this.#options.keepsValues()) this.selection.giveUp(choices);
    const items = new Set(choices.filter((each) => !(each instanceof ElementChoice)));
    if (items.size) {
      const kept = this.#items.filter((each) => !items.has(each)).map(({ data }) => data);
      this.data = kept.length ? kept : undefined;
    }
    // From the end, so that no option is selected on the way for being first.
    for (const choice of choices.toReversed())
      if (choice instanceof ElementChoice) choice.data.remove();
    this.sync();
  }

  reset(): void {
    this.selection.reset(this.#lastDefault);
  }

  sync(): void {
    this.#children.sync();
    if (!this.#children.isSyncing) this.#update();
  }

  #choiceOf(element: OptionElement): ElementChoice {
    return this.#byElement.get(element) as ElementChoice;
  }

  #update(elements?: ItemChanges<OptionElement>): void {
    if (this.#isUpdating) return;
    const selection = this.#selection;
    const rules = this.#options.rules();
    const byDefault = this.#options.defaultValue();
    const hasNewOptions = !!elements || this.#items !== this.#knownItems;
    if (!hasNewOptions && selection.follows(rules) && byDefault === this.#lastDefault) return;

    const { revision } = selection;
    const changes = this.#takeChanges(elements);
    this.#lists = undefined;
    this.#isUpdating = true;
    try {
      selection.update(changes, rules);
      if (byDefault !== this.#lastDefault && !selection.dirty) selection.reset(byDefault);
    } finally {
      this.#isUpdating = false;
    }
    this.#lastDefault = byDefault;
    for (const choice of changes.removed) if (choice instanceof ElementChoice) choice.release();
    this.#options.onChange(
      revision !== selection.revision || changes.changed.some((each) => selection.has(each)),
    );
  }

  /** What has happened to the elements and to the items, as one. */
  #takeChanges(elements?: ItemChanges<OptionElement>): ItemChanges<Choice> {
    const { added = [], removed = [], changed = [] } = elements ?? {};
    for (const element of added) this.#byElement.set(element, new ElementChoice(element, this));
    const choicesOf = (list: OptionElement[]): Choice[] => list.map((each) => this.#choiceOf(each));
    const changes = {
      added: choicesOf(added),
      removed: choicesOf(removed),
      changed: choicesOf(changed),
      hasMoves: !!elements?.hasMoves,
    };
    for (const element of removed) this.#byElement.delete(element);

    if (this.#items === this.#knownItems) return changes;
    const former = new Set(this.#knownItems);
    for (const item of this.#items) changes[former.delete(item) ? 'changed' : 'added'].push(item);
    for (const item of former) changes.removed.push(item);
    this.#knownItems = this.#items;
    return changes;
  }

  /**
   * A native option has no look that styles can rely on outside a native select, so the list draws
   * it. Drawn rows follow the slot. Where that would change the order, all elements are drawn.
   */
  #currentLists(): Lists {
    this.sync();
    if (this.#lists) return this.#lists;
    const elements = this.#children.all.map((each) => this.#choiceOf(each));
    const firstNative = elements.findIndex(({ isNative }) => isNative);
    const rest = firstNative < 0 ? [] : elements.slice(firstNative);
    const keepsOrder = rest.every((each) => each.isNative && this.#isChild(each));
    const slotted = keepsOrder ? elements.slice(0, elements.length - rest.length) : [];
    const drawn = elements.slice(slotted.length).filter(({ isHidden }) => !isHidden);
    return (this.#lists = { all: [...elements, ...this.#items], slotted, drawn });
  }

  /** Whether a `::slotted()` rule reaches it or its `<optgroup>`. */
  #isChild({ data, groupElement }: ElementChoice): boolean {
    return (groupElement?.localName === 'optgroup' ? groupElement : data).parentNode === this.host;
  }
}

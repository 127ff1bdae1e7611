/** Options that are elements: `sash-option` and the native `<option>`, and their groups. */
import { ChildItems } from '../collection/child-items.js';
import { findItems, type ItemKind } from '../collection/item-kind.js';
import { hasBrand, OPTION, OPTION_GROUP } from '../dom/brands.js';
import { ancestors } from '../dom/composed-tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { untranslated } from '../dom/untranslated.js';
import type { Choice } from './choice.js';
import { choices, currentChoice, optionItems, picked } from './internal.js';

/** What the two kinds of option have in common. */
export interface OptionElement extends HTMLElement {
  readonly value: string;
  readonly label: string;
  text: string;
  disabled: boolean;
  defaultSelected: boolean;
  readonly selected: boolean;
  readonly index: number;
}

export interface GroupElement extends HTMLElement {
  label: string;
  disabled: boolean;
}

/** What an option carries from one list to the next. */
type WithState = OptionElement & {
  [picked]?: boolean | undefined;
  [currentChoice]?: ElementChoice | undefined;
};

/** What an option asks of the list that it is in. */
export interface OptionOwner {
  readonly form: HTMLFormElement | null;
  /** Takes in what has happened to the options. */
  sync(): void;
  indexOf(choice: Choice): number;
  isSelected(choice: Choice): boolean;
  select(choice: Choice, isSelected: boolean): void;
}

const isNamed = (node: Node, name: string): boolean =>
  unshadowed(node as Element).localName === name;

export const isOption = (node: Node): node is OptionElement =>
  hasBrand(node, OPTION) || isNamed(node, 'option');

export const isGroup = (node: Node): node is GroupElement =>
  hasBrand(node, OPTION_GROUP) || isNamed(node, 'optgroup');

const isList = (node: Node): boolean =>
  choices in node || isNamed(node, 'select') || isNamed(node, 'datalist');

export const OPTIONS: ItemKind<OptionElement> = {
  key: optionItems,
  isItem: isOption,
  isBoundary: (element) => isOption(element) || isList(element),
  observe: {
    characterData: true,
    attributeFilter: ['value', 'label', 'selected', 'disabled', 'hidden', 'style'],
  },
};

/** The `sash-option-group`s of a list, also those with no options. */
export function groupsIn(list: Element): GroupElement[] {
  const isItem = (element: Element): element is GroupElement => hasBrand(element, OPTION_GROUP);
  return findItems(list.children, { ...OPTIONS, isItem }).items;
}

/** What stands for an option in the list that it is in now. */
export function choiceOf(option: OptionElement): ElementChoice | undefined {
  ChildItems.of(option, OPTIONS)?.sync();
  return (option as WithState)[currentChoice];
}

const nativeSelected = (option: OptionElement): boolean =>
  Reflect.get(HTMLOptionElement.prototype, 'selected', option);

function setNativeSelected(option: OptionElement, isSelected: unknown): void {
  Reflect.set(HTMLOptionElement.prototype, 'selected', isSelected, option);
}

/**
 * A native option knows only of a native select, and nothing tells when a script selects it. These
 * go on the element itself. Outside a list of ours they do what the browser's own do.
 */
const NATIVE_MEMBERS: PropertyDescriptorMap & ThisType<OptionElement> = {
  selected: {
    configurable: true,
    get(this: OptionElement) {
      return choiceOf(this)?.isSelected ?? nativeSelected(this);
    },
    set(this: OptionElement, isSelected: unknown) {
      const choice = choiceOf(this);
      if (choice) choice.owner.select(choice, !!isSelected);
      else setNativeSelected(this, isSelected);
    },
  },
  form: {
    configurable: true,
    get(this: OptionElement) {
      return choiceOf(this)?.owner.form ?? Reflect.get(HTMLOptionElement.prototype, 'form', this);
    },
  },
  index: {
    configurable: true,
    get(this: OptionElement) {
      return choiceOf(this)?.index ?? Reflect.get(HTMLOptionElement.prototype, 'index', this);
    },
  },
};

/** An option element, for as long as it is in one list. */
export class ElementChoice implements Choice {
  readonly data: WithState;
  readonly owner: OptionOwner;
  readonly isNative: boolean;

  constructor(element: OptionElement, owner: OptionOwner) {
    this.data = element;
    this.owner = owner;
    this.isNative = !hasBrand(element, OPTION);
    this.data[currentChoice] = this;
    if (!this.isNative) return;
    const isSelected = nativeSelected(element);
    this.picked = isSelected === element.defaultSelected ? undefined : isSelected;
    Object.defineProperties(element, NATIVE_MEMBERS);
  }

  get value(): string {
    const { data } = this;
    const isText = this.isNative && !data.hasAttribute('value');
    return isText ? untranslated(data, data.value) : data.value;
  }

  get label(): string {
    return this.data.label;
  }

  get defaultSelected(): boolean {
    return this.data.defaultSelected;
  }

  get groupElement(): GroupElement | undefined {
    let parent = this.data.parentElement;
    while (parent && !isGroup(parent) && !isList(parent)) parent = unshadowed(parent).parentElement;
    // With neither around it, it comes through a slot.
    const found = parent ?? ancestors(this.data).find((each) => isGroup(each) || isList(each));
    return found && isGroup(found) ? found : undefined;
  }

  get group(): string {
    return this.groupElement?.label ?? '';
  }

  get isGrouped(): boolean {
    return !!this.groupElement;
  }

  get isDisabled(): boolean {
    return this.data.disabled || !!this.groupElement?.disabled;
  }

  /** By its author's markup. The options of a closed list have no computed styles to ask. */
  get isHidden(): boolean {
    let element: HTMLElement | null = this.data;
    for (; element && !isList(element); element = unshadowed(element).parentElement) {
      const { hidden, style } = unshadowed(element);
      if (hidden || style.display === 'none') return true;
    }
    return false;
  }

  get isSelected(): boolean {
    return this.owner.isSelected(this);
  }

  get index(): number {
    return this.owner.indexOf(this);
  }

  get picked(): boolean | undefined {
    return this.data[picked];
  }

  set picked(isPicked: boolean | undefined) {
    if (this.#isCurrent) this.data[picked] = isPicked;
  }

  /** The list that it has gone to may hear of that before the one that it has left. */
  get #isCurrent(): boolean {
    return this.data[currentChoice] === this;
  }

  /** So that `option:checked` matches. */
  selectedChanged(isSelected: boolean): void {
    if (this.isNative && this.#isCurrent) setNativeSelected(this.data, isSelected);
  }

  /** The element has left the list. */
  release(): void {
    this.selectedChanged(this.picked ?? this.defaultSelected);
    if (this.#isCurrent) this.data[currentChoice] = undefined;
  }
}

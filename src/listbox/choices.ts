import { SashOption } from '../components/option/option.js';
import { SashOptionGroup } from '../components/option-group/option-group.js';
import { isServer } from '../dom/page.js';
import { unshadowed } from '../dom/unshadowed.js';
import { untranslated } from '../dom/untranslated.js';
import type { Choice, ChoiceOwner } from './choice.js';
import { choiceChanged, groupElement, owner } from './internal.js';
import type { DataChoice } from './items.js';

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
  #observer: MutationObserver | undefined;
  #gathering = false;

  constructor(host: HTMLElement & ChoiceOwner) {
    this.#host = host;
    // From a slot among its children, through which an element around it passes options in.
    host.addEventListener('slotchange', this.#onChange);
  }

  /** Options are upgraded while they are gathered, and need not be heard meanwhile. */
  get isGathering(): boolean {
    return this.#gathering;
  }

  /** Brings the lists up to date. Tells whether there was anything to do. */
  gather(): boolean {
    // A server sees no children, and is told of no change to an attribute.
    if (isServer()) {
      this.all = this.items;
      return true;
    }
    if (this.#gathering || !(this.#observer?.takeRecords().length || this.stale)) return false;
    this.#gathering = true;
    for (const option of this.elements) if (option[owner] === this.#host) option[owner] = undefined;
    this.elements = [];
    this.groups = [];
    this.#observe(this.#host);
    customElements.upgrade(this.#host);
    this.#walk(this.#host);
    this.all = [...this.elements, ...this.items];
    this.stale = false;
    this.#gathering = false;
    return true;
  }

  /** Not in the constructor, which also runs on a server. */
  #observe(element: Element): void {
    this.#observer ??= new MutationObserver(this.#onChange);
    this.#observer.observe(element, CHANGES);
  }

  readonly #onChange = (): void => {
    this.#host[choiceChanged]();
  };

  #walk(parent: Element, group?: SashOptionGroup): void {
    const isSlot = parent instanceof HTMLSlotElement;
    for (const child of isSlot
      ? parent.assignedElements({ flatten: true })
      : unshadowed(parent).children) {
      if (isSlot) this.#observe(child);
      if (child instanceof SashOption) {
        child[owner] = this.#host;
        child[groupElement] = group;
        this.elements.push(child);
        // Read now, since a text that stands for the value may be translated later.
        if (!child.hasAttribute('value')) untranslated(child, child.text);
      } else if (child instanceof SashOptionGroup) {
        this.groups.push(child);
        this.#walk(child, child);
      } else this.#walk(child, group);
    }
  }
}

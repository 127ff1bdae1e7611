/** On a server, an element sees neither its children nor any ancestor but the custom elements. */
import type { ReactiveElement } from 'lit';
import type { Choices } from '../../listbox/choices.js';

/** How Lit's server DOM links an element to the slot or custom element around it, and to its host. */
interface Linked extends Partial<Element> {
  __eventTargetParent?: Linked;
  __host?: Linked;
}

/** Nearest first. No public member tells them: an event's path ends at a root that was not attached. */
function ancestorsOf({ __eventTargetParent: parent, __host: host }: Linked): Element[] {
  const next = parent?.hasAttribute ? parent : host;
  return next ? [next as Element, ...ancestorsOf(next)] : [];
}

export function langOf(element: Element): string | null {
  const speaker = [element, ...ancestorsOf(element)].find((each) => each.hasAttribute('lang'));
  return speaker?.getAttribute('lang') ?? null;
}

/** Gives the answers of an element that has no children. */
export function standInForTree(prototype: ReactiveElement): void {
  Object.assign(prototype, {
    childNodes: [],
    children: [],
    childElementCount: 0,
    textContent: '',
    matches: () => false,
    querySelector: () => null,
    querySelectorAll: () => [],
  });
  Object.defineProperty(prototype, 'parentElement', {
    get(this: Element) {
      return ancestorsOf(this).find((each) => each instanceof prototype.constructor) ?? null;
    },
  });
}

/** A list knows only the options that it was given as data. */
export function gatherItems(this: Choices): boolean {
  const { stale } = this;
  this.all = this.items;
  this.stale = false;
  return stale;
}

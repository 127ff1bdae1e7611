/** On a server, an element sees neither its children nor any ancestor but the custom elements. */
import { SashElement } from '../../element/element.js';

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

/** The answers of an element that has no children. */
const CHILDLESS = {
  childNodes: Object.freeze([]),
  children: Object.freeze([]),
  childElementCount: 0,
  textContent: '',
  matches: () => false,
  querySelector: () => null,
  querySelectorAll: () => [],
};

/** Adds to `element` what Lit's server DOM lacks. A member that its class has stays. */
export function standInForTree(element: Element): void {
  const add = (name: string, descriptor: PropertyDescriptor): void => {
    if (name in element) return;
    Object.defineProperty(element, name, { ...descriptor, configurable: true });
  };
  for (const [name, value] of Object.entries(CHILDLESS)) add(name, { value, writable: true });
  add('parentElement', {
    get: () => ancestorsOf(element).find((each) => each instanceof SashElement) ?? null,
  });
}

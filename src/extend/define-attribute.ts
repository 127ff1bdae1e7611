import { unshadowed } from '../dom/unshadowed.js';
import { warnOnce } from './define.js';
import { watchTree } from './watch-tree.js';

/** The attribute's text, or `true` if it has none. */
export type AttributeValue = string | true;

/** What an attribute does to each element that has it. */
export interface Behaviour<Target extends Element = HTMLElement> {
  /** The element is on the page and has the attribute. `signal` aborts when that ends. */
  connected?(element: Target, value: AttributeValue, signal: AbortSignal): void;
  changed?(element: Target, value: AttributeValue, oldValue: AttributeValue): void;
  /** The element has left the page, or has lost the attribute. */
  disconnected?(element: Target): void;
}

const CALLS = ['connected', 'changed', 'disconnected'] as const;

const defined = new Map<string, { behaviour: object; undo: () => void }>();

function valueOf(element: Element, name: string): AttributeValue | null {
  const text = unshadowed(element).isConnected ? unshadowed(element).getAttribute(name) : null;
  return text === '' ? true : text;
}

function apply(name: string, behaviour: Behaviour<Element>): () => void {
  const active = new Map<Element, { value: AttributeValue; ended: AbortController }>();

  const update = (element: Element, value = valueOf(element, name)): void => {
    const state = active.get(element);
    if (value === (state?.value ?? null)) return;
    // One element's failure must not keep the others waiting.
    try {
      if (value === null) {
        active.delete(element);
        state?.ended.abort();
        behaviour.disconnected?.(element);
      } else if (state) {
        const old = state.value;
        state.value = value;
        behaviour.changed?.(element, value, old);
      } else {
        const ended = new AbortController();
        active.set(element, { value, ended });
        behaviour.connected?.(element, value, ended.signal);
      }
    } catch (error) {
      console.error(`The attribute "${name}" failed on <${unshadowed(element).localName}>:`, error);
    }
  };

  const unwatch = watchTree({
    attribute: name,
    visit: update,
    removed() {
      for (const element of active.keys())
        if (!unshadowed(element).isConnected) update(element, null);
    },
  });
  return () => {
    unwatch();
    for (const element of active.keys()) update(element, null);
  };
}

/** Gives every element that has the attribute a behaviour. Returns the undo. */
export function defineAttribute<Target extends Element = HTMLElement>(
  name: string,
  behaviour: Behaviour<Target>,
): () => void {
  if (typeof name !== 'string' || !/^[a-z_][\w.:-]*$/i.test(name)) {
    throw new TypeError(`defineAttribute(): "${name}" is not the name of an attribute`);
  }
  if (!CALLS.some((call) => typeof (Object(behaviour) as Behaviour)[call] === 'function')) {
    throw new TypeError(`defineAttribute(): "${name}" needs an object with ${CALLS.join(' or ')}`);
  }
  // HTML puts the names of attributes in lower case.
  const key = name.toLowerCase();
  const first = defined.get(key);
  if (first?.behaviour === behaviour) return first.undo;
  if (first) {
    warnOnce(`The attribute "${key}" is defined already. The first behaviour stays.`);
    return () => undefined;
  }

  const end = apply(key, behaviour);
  const undo = (): void => {
    if (defined.get(key)?.undo !== undo) return;
    defined.delete(key);
    end();
  };
  defined.set(key, { behaviour, undo });
  return undo;
}

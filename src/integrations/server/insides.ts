import type { PropertyValues } from 'lit';
import { applyEarlyProperties } from '../../element/internal.js';
import { renderNow } from '../../form/internal.js';
import type { ServerPart } from './server-part.js';

/** The protected members of an element that the server calls or replaces. */
export interface Insides {
  connectedCallback: () => void;
  [applyEarlyProperties]: () => void;
  willUpdate: (changed: PropertyValues) => void;
  render: () => unknown;
  [renderNow]: () => void;
  shadowPart: (id: string) => ServerPart;
  controlRendered?: (control: ServerPart) => void;
}

/** On the element itself, which is ahead of every subclass. */
export function override(element: Element, members: Partial<Insides>): void {
  for (const key of Reflect.ownKeys(members)) {
    const value: unknown = Reflect.get(members, key);
    Object.defineProperty(element, key, { value, configurable: true, writable: true });
  }
}

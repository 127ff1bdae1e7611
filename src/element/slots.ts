import type { ReactiveElement } from 'lit';
import { unshadowed } from '../dom/unshadowed.js';

/** Whether a child of `host` is meant for the named slot. Pair it with `renderOnSlotChange`. */
export function hasSlotted(host: Element, name: string): boolean {
  return !!host.querySelector(`:scope>[slot=${name}]`);
}

/** The texts and elements that are meant for the default slot of `host`. */
export function defaultNodes(host: Element): ChildNode[] {
  return [...host.childNodes].filter((node) =>
    node instanceof Element ? !unshadowed(node).slot : node instanceof Text,
  );
}

/** Whether `host` has text or an element for its default slot. */
export function hasDefaultContent(host: Element): boolean {
  return defaultNodes(host).some((node) => node instanceof Element || node.textContent?.trim());
}

/** A `slotchange` listener for templates whose markup depends on `hasSlotted`. */
export function renderOnSlotChange(this: ReactiveElement): void {
  this.requestUpdate();
}

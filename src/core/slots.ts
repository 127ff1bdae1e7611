import type { ReactiveElement } from 'lit';

/** Whether a child of `host` is meant for the named slot. Pair it with `renderOnSlotChange`. */
export function hasSlotted(host: Element, name: string): boolean {
  return !!host.querySelector(`:scope>[slot=${name}]`);
}

/** Whether `host` has text or an element for its default slot. */
export function hasDefaultContent(host: Element): boolean {
  return [...host.childNodes].some((node) =>
    node instanceof Element ? !node.slot : node instanceof Text && node.data.trim(),
  );
}

/** A `slotchange` listener for templates whose markup depends on `hasSlotted`. */
export function renderOnSlotChange(this: ReactiveElement): void {
  this.requestUpdate();
}

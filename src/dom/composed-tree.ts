/** Walks of the tree as it is rendered: through slots and open shadow roots. */
import { matches, unshadowed } from './unshadowed.js';

/** `node` and everything that it is rendered inside, innermost first. */
export function ancestors(node: Node | null | undefined): Node[] {
  const found: Node[] = [];
  while (node) {
    found.push(node);
    const { assignedSlot, parentNode } = unshadowed(node as Element);
    node = assignedSlot ?? (node instanceof ShadowRoot ? node.host : parentNode);
  }
  return found;
}

/** Whether `node` is `container` or is rendered inside it. */
export function contains(container: Node, node: Node | null | undefined): boolean {
  return ancestors(node).includes(container);
}

/**
 * The start of `path`, up to and with `container`. It is empty if the path does not get there, or
 * passes a dialog or a popover, whose fields and buttons are not the container's.
 */
export function pathWithin(path: readonly EventTarget[], container: Element): HTMLElement[] {
  const part = path.slice(0, path.indexOf(container) + 1) as HTMLElement[];
  return part.some((node) => matches(node, 'dialog,[popover]')) ? [] : part;
}

/** The elements rendered inside `element`, in order. */
export function descendants(element: Element): Element[] {
  const parent = unshadowed(element);
  const assigned = (parent as Partial<HTMLSlotElement>).assignedElements?.() ?? [];
  const children = assigned.length ? assigned : [...(parent.shadowRoot ?? parent).childNodes];
  return children.flatMap((child) =>
    child instanceof Element ? [child, ...descendants(child)] : [],
  );
}

/** The element that has focus, however deep in shadow roots. */
export function activeElement(): HTMLElement | null {
  let active = document.activeElement;
  for (let inner = active; inner; inner = unshadowed(inner).shadowRoot?.activeElement ?? null) {
    active = inner;
  }
  return active as HTMLElement | null;
}

/** The modal `<dialog>` that focus is in. */
export function focusedModal(): Element | undefined {
  return ancestors(activeElement()).find((node) => matches(node, 'dialog:modal')) as
    Element | undefined;
}

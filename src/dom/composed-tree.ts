/** Walks of the tree as it is rendered: through slots and open shadow roots. */
import { unshadowed } from './unshadowed.js';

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

/** Walks of the tree as it is rendered: through slots and open shadow roots. */

/** `node` and everything that it is rendered inside, innermost first. */
export function ancestors(node: Node | null | undefined): Node[] {
  const found: Node[] = [];
  while (node) {
    found.push(node);
    node =
      (node as Element).assignedSlot ?? (node instanceof ShadowRoot ? node.host : node.parentNode);
  }
  return found;
}

/** Whether `node` is `container` or is rendered inside it. */
export function contains(container: Node, node: Node | null | undefined): boolean {
  return ancestors(node).includes(container);
}

/** The elements rendered inside `element`, in order. */
export function descendants(element: Element): Element[] {
  const assigned = (element as Partial<HTMLSlotElement>).assignedElements?.() ?? [];
  // A field named "children" hides that property of its form.
  const children = assigned.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
  return children.flatMap((child) =>
    child instanceof Element ? [child, ...descendants(child)] : [],
  );
}

/** The element that has focus, however deep in shadow roots. */
export function activeElement(): HTMLElement | null {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active as HTMLElement | null;
}

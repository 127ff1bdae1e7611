/** The element whose id an attribute of `element` holds, in the same tree. */
export function elementById(element: Element, attribute: string): Element | null {
  const root = element.getRootNode() as Partial<Document>;
  return root.getElementById?.(element.getAttribute(attribute) ?? '') ?? null;
}

import { unshadowed } from './unshadowed.js';

/** The element whose id an attribute of `element` holds, in the same tree. */
export function elementById(element: Element, attribute: string): Element | null {
  const root = unshadowed(element).getRootNode() as Partial<Document>;
  return (
    unshadowed(root).getElementById?.(unshadowed(element).getAttribute(attribute) ?? '') ?? null
  );
}

/** The text of an attribute that refers to an element, or holds its id already. */
export function idText(target: Element | string | null | undefined): string | null {
  return target instanceof Element ? unshadowed(target).getAttribute('id') : (target ?? null);
}

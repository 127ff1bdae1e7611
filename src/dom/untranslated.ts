/** Chromium's translator puts each text in a bare `<font>`. One of an author's has a purpose. */
export const TRANSLATION = 'font:not([color],[face],[size])';

const originals = new WeakMap<Element, string>();

const isOwnText = (node: Node): boolean => node instanceof Text && !!node.data.trim();

/**
 * For text that stands for a value. `text` is what `element` holds now. Once a translator has
 * replaced that, the answer is the text from before. So call it whenever the children change.
 */
export function untranslated(element: Element, text: string): string {
  if (!element.firstElementChild || !element.querySelector(TRANSLATION))
    originals.set(element, text);
  // A part of it has been written since, so the old text no longer holds.
  else if ([...element.childNodes].some(isOwnText)) originals.delete(element);
  return originals.get(element) ?? text;
}

/** Puts stubs in the place of elements as they are made, before a real constructor can run. */
import { LitElement } from 'lit';
import { undoAll } from '../dom/events.js';
import { unshadowed } from '../dom/unshadowed.js';
import { patch } from './patch.js';

/** The stage that elements are being made for. */
export interface Stubber {
  /** Which of these custom elements, which are not upgraded yet, it wants replaced. */
  pick(candidates: Element[], firstInside?: Element): Element[];
  make(tag: string): HTMLElement;
}

/** Finds the stage that `place` is in. There is no place where elements are made for later use. */
export type FindStubber = (place?: Node) => Stubber | undefined;

type Method = (this: unknown, ...args: unknown[]) => unknown;

const HTML = 'http://www.w3.org/1999/xhtml';

const isCustom = (node: Node): node is Element =>
  node instanceof Element &&
  unshadowed(node).namespaceURI === HTML &&
  unshadowed(node).localName.includes('-');

/**
 * Moves `inert` to the page's document with stubs in it, and upgrades nothing. It returns nothing
 * if there is nothing to replace.
 */
function withStubs(inert: Node, stubber: Stubber | undefined): Node | undefined {
  const inside = unshadowed(inert as Partial<ParentNode>).querySelectorAll?.('*') ?? [];
  const picked = stubber?.pick([inert, ...inside].filter(isCustom), inside[0]) ?? [];
  if (!stubber || !picked.length) return undefined;
  let result = document.adoptNode(inert);
  for (const element of picked) {
    const stub = stubber.make(element.localName);
    for (const each of [...element.attributes]) {
      stub.setAttributeNode(element.removeAttributeNode(each));
    }
    stub.append(...element.childNodes);
    element.replaceWith(stub);
    if (element === result) result = stub;
  }
  return result;
}

/** Wraps the ways in which libraries and plain elements make their children. Returns the undo. */
export function intercept(find: FindStubber): () => void {
  // Elements are not upgraded in a document that has no window.
  const inert = document.implementation.createHTMLDocument();
  /** The Lit element that is rendering, which is where the new elements will go. */
  let host: Node | undefined;

  const wrap = (target: object, name: string, around: (original: Method) => Method): (() => void) =>
    patch(target, name, { value: around(Reflect.get(target, name) as Method) });

  const copy = (node: Node, deep: unknown, isUpgraded: boolean): Node | undefined => {
    if (!(node instanceof Element || node instanceof DocumentFragment)) return undefined;
    const made = withStubs(inert.importNode(node, !!deep), find(host));
    if (made && isUpgraded) customElements.upgrade(made);
    return made;
  };

  const parse = (markup: unknown, place: Node): Node | undefined => {
    if (unshadowed(place).ownerDocument !== document || place instanceof HTMLTemplateElement)
      return undefined;
    const template = Object.assign(inert.createElement('template'), { innerHTML: markup });
    const made = withStubs(inert.importNode(template.content, true), find(place));
    if (made) customElements.upgrade(made);
    return made;
  };

  const wrapInnerHtml = ({ prototype }: typeof Element | typeof ShadowRoot): (() => void) => {
    const { set } = Object.getOwnPropertyDescriptor(prototype, 'innerHTML') as PropertyDescriptor;
    return patch(prototype, 'innerHTML', {
      set(this: Element, markup: unknown) {
        const made = parse(markup, this);
        if (made) unshadowed(this).replaceChildren(made);
        else set?.call(this, markup);
      },
    });
  };

  const { cloneNode } = Node.prototype;
  return undoAll(
    wrap(
      LitElement.prototype,
      'update',
      (update) =>
        function (...args) {
          const outer = host;
          host = this as Node;
          try {
            return update.apply(this, args);
          } finally {
            host = outer;
          }
        },
    ),
    wrap(document, 'createElement', (create) => (tag, ...rest) => {
      const made =
        String(tag).includes('-') && copy(inert.createElement(String(tag)), false, false);
      return made || create.call(document, tag, ...rest);
    }),
    wrap(
      document,
      'importNode',
      (importNode) => (node, deep) =>
        copy(node as Node, deep, true) ?? importNode.call(document, node, deep),
    ),
    patch(Node.prototype, 'cloneNode', {
      value(this: Node, deep?: boolean) {
        return (
          copy(this, deep, unshadowed(this).ownerDocument === document) ??
          cloneNode.call(this, deep)
        );
      },
    }),
    wrap(
      Element.prototype,
      'insertAdjacentHTML',
      (insert) =>
        function (where, markup) {
          const place = this as Element;
          const made = parse(markup, place);
          if (!made) return insert.call(place, where, markup);
          const marker = inert.createElement('template');
          unshadowed(place).insertAdjacentElement(where as InsertPosition, marker);
          marker.replaceWith(made);
          return undefined;
        },
    ),
    wrapInnerHtml(Element),
    wrapInnerHtml(ShadowRoot),
  );
}

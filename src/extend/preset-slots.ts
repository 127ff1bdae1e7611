/**
 * The default slot content of a variant. It is put among the element's children, where the base
 * looks for it, for as long as the element is given none of its own.
 */
import { render, type TemplateResult } from 'lit';
import { unshadowed } from '../dom/unshadowed.js';
import { TRANSLATION } from '../dom/untranslated.js';

type Content = string | Node | TemplateResult | null | undefined;

/** A string is text, and a node is copied. A function is called each time that it is put in. */
export type SlotContent<Host = HTMLElement> = Content | ((host: Host) => Content);

/** The slot that a child is for. White space and comments are for none. */
function slotOf(node: Node): string | undefined {
  if (node instanceof Element) return unshadowed(node).slot;
  return node instanceof Text && node.data.trim() ? '' : undefined;
}

function fragmentOf(host: HTMLElement, content: SlotContent): DocumentFragment {
  const fragment = document.createDocumentFragment();
  if (content instanceof Node) {
    const source = content instanceof HTMLTemplateElement ? content.content : content;
    fragment.append(document.importNode(source, true));
  } else render(typeof content === 'function' ? content(host) : content, fragment, { host });
  return fragment;
}

function nodesFor(host: HTMLElement, slot: string, content: SlotContent): ChildNode[] {
  const nodes = [...fragmentOf(host, content).childNodes];
  if (!slot) return nodes;
  if (nodes.some((node) => node instanceof Text && node.data.trim())) {
    // Text cannot name a slot.
    const wrapper = Object.assign(document.createElement('span'), { slot });
    wrapper.append(...nodes);
    return [wrapper];
  }
  for (const node of nodes) if (node instanceof Element) unshadowed(node).slot = slot;
  return nodes.filter((node) => !(node instanceof Text));
}

export function fillSlots(
  host: HTMLElement,
  slots: Record<string, SlotContent>,
  props: Record<string, unknown>,
): void {
  const names = Object.keys(slots);
  if (!names.length) return;
  const filled = new Map<string, ChildNode[]>();

  /** An attribute such as `label` is the other way to fill the slot of that name. */
  const isGivenAsAttribute = (slot: string): boolean =>
    !!slot && !!host.getAttribute(slot) && host.getAttribute(slot) !== props[slot];

  const update = (): void => {
    // While the content is ours, so is what a translator puts in its place.
    const own = filled.get('');
    const translations = own ? host.querySelectorAll(`:scope>${TRANSLATION}`) : [];
    if (own) filled.set('', [...new Set([...own, ...translations])]);
    const ours = new Set<Node>([...filled.values()].flat());
    const taken = new Set([...host.childNodes].filter((node) => !ours.has(node)).map(slotOf));
    for (const slot of names) {
      const nodes = filled.get(slot);
      const isWanted = !taken.has(slot) && !isGivenAsAttribute(slot);
      // Setting `textContent`, as frameworks do, takes ours away too.
      if (isWanted && nodes?.some((node) => unshadowed(node).parentNode === host)) continue;
      for (const node of nodes ?? []) unshadowed(node).remove();
      filled.delete(slot);
      if (!isWanted) continue;
      const made = nodesFor(host, slot, slots[slot]);
      filled.set(slot, made);
      // First, because a Lit template around the element owns all that follows its last marker.
      host.prepend(...made);
    }
    observer.takeRecords();
  };

  const observer = new MutationObserver(update);
  observer.observe(host, {
    childList: true,
    characterData: true,
    subtree: true,
    attributeFilter: ['slot', ...names],
  });
  update();
}

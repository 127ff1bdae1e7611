import { forwardAria } from '../dom/aria.js';
import { setAttribute } from '../dom/attributes.js';
import { unshadowed } from '../dom/unshadowed.js';

const labelsByRoot = new Map<Node, Map<Element | null, Element[]>>();

/** Reading `labels` searches the whole tree. Controls that arrive together share one search. */
export function labelsOnArrival(host: Element): Element[] {
  const root = host.getRootNode() as Document;
  if (!labelsByRoot.has(root)) {
    labelsByRoot.set(
      root,
      Map.groupBy(root.querySelectorAll('label'), ({ control }) => control),
    );
    queueMicrotask(() => labelsByRoot.delete(root));
  }
  return labelsByRoot.get(root)?.get(host) ?? [];
}

/** The text of a label, less that of `host`, which may be inside it with a thousand options. */
export function labelText(label: Node, host: Element): string {
  const textOf = (node: Node & { hidden?: unknown; ariaHidden?: string; alt?: string }): string => {
    if (node instanceof Text) return node.data;
    const { hidden, ariaHidden, alt, childNodes } = unshadowed(node);
    if (node === host || hidden || ariaHidden === 'true') return '';
    return alt ?? [...childNodes].map(textOf).join('');
  };
  return textOf(label).trim();
}

/** Like `forwardAria`, for `labels` that are outside `host`, and may be around it. */
export function forwardLabels(
  host: Element,
  target: Element,
  labels: Element[],
  descriptions?: Element[],
): void {
  // A label around the host is given as text: by reference it would take in the hint as well.
  const beside = labels.filter((label) => !unshadowed(label).contains(host));
  forwardAria(host, target, beside, descriptions);
  setAttribute(target, 'title', host.getAttribute('title'));
  if (labels.length) target.ariaLabel ??= labels.map((label) => labelText(label, host)).join(' ');
}

import { forwardAria } from '../core/aria.js';

/** The text of a label, less that of `host`, which may be inside it with a thousand options. */
export function labelText(label: Node, host: Element): string {
  const textOf = (node: Node): string =>
    node === host
      ? ''
      : node instanceof Text
        ? node.data
        : [...node.childNodes].map(textOf).join('');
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
  const beside = labels.filter((label) => !label.contains(host));
  forwardAria(host, target, beside, descriptions);
  if (labels.length) target.ariaLabel ??= labels.map((label) => labelText(label, host)).join(' ');
}

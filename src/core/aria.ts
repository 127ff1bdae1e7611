/** Carries ARIA from a host to the element inside it that has the role. */
import { setAttribute } from './set-attribute.js';

const COPIED = [
  'aria-label',
  'aria-description',
  'aria-expanded',
  'aria-haspopup',
  'aria-pressed',
  'aria-current',
  'aria-keyshortcuts',
];

/** The attributes that an element must observe for `forwardAria` to stay current. */
export const FORWARDED_ARIA = [...COPIED, 'aria-labelledby', 'aria-describedby', 'aria-controls'];

/** Ids cannot cross a shadow root, but element references can. Ids are used where they do. */
function refer(
  target: Element,
  relation: 'LabelledBy' | 'DescribedBy' | 'Controls',
  elements: readonly Element[],
): void {
  if (elements.every((each) => each.getRootNode() === target.getRootNode())) {
    setAttribute(
      target,
      `aria-${relation.toLowerCase()}`,
      elements.map(({ id }) => id).join(' ') || null,
    );
  } else target[`aria${relation}Elements`] = elements;
}

/**
 * Gives `target` the ARIA attributes of `host`. `labels` name it unless the host has a name of its
 * own; `descriptions` come before the host's.
 */
export function forwardAria(
  host: Element,
  target: Element,
  labels: Element[] = [],
  descriptions: Element[] = [],
): void {
  for (const name of COPIED) setAttribute(target, name, host.getAttribute(name));
  const named = host.ariaLabelledByElements;
  refer(target, 'LabelledBy', named?.length ? named : host.ariaLabel ? [] : labels);
  refer(target, 'DescribedBy', [...descriptions, ...(host.ariaDescribedByElements ?? [])]);
  refer(target, 'Controls', host.ariaControlsElements ?? []);
}

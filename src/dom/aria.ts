/** Carries ARIA from a host to the element inside it that has the role. */
import { setAttribute } from './attributes.js';
import { unshadowed } from './unshadowed.js';

const TEXTS = ['aria-label', 'aria-description', 'aria-keyshortcuts'];

/** The attributes that an element must observe for `forwardAria` to stay current. */
export const FORWARDED_ARIA = [...TEXTS, 'aria-labelledby', 'aria-describedby'];

/** Ids cannot cross a shadow root, but element references can. Ids are used where they do. */
export function refer(
  target: Element,
  relation: 'LabelledBy' | 'DescribedBy' | 'Controls',
  elements: readonly Element[],
): void {
  if (elements.every((each) => unshadowed(each).getRootNode() === target.getRootNode())) {
    setAttribute(
      target,
      `aria-${relation.toLowerCase()}`,
      elements.map((each) => unshadowed(each).id).join(' ') || null,
    );
  } else target[`aria${relation}Elements`] = elements;
}

/**
 * Gives `target` the name and description of `host`. `labels` name it unless the host has a name of its
 * own; `descriptions` come before the host's.
 */
export function forwardAria(
  host: Element,
  target: Element,
  labels: Element[] = [],
  descriptions: Element[] = [],
): void {
  for (const name of TEXTS) setAttribute(target, name, host.getAttribute(name));
  const named = host.ariaLabelledByElements;
  refer(target, 'LabelledBy', named?.length ? named : host.ariaLabel ? [] : labels);
  refer(target, 'DescribedBy', [...descriptions, ...(host.ariaDescribedByElements ?? [])]);
}

export const ORIENTATIONS = ['horizontal', 'vertical'] as const;
export type Orientation = (typeof ORIENTATIONS)[number];

/** ARIA states that a button or a checkbox passes on, such as those for a popover that it opens. */
import { refer } from '../dom/aria.js';
import { setAttribute } from '../dom/attributes.js';

const STATES = ['aria-expanded', 'aria-haspopup', 'aria-pressed', 'aria-current'];

/** The attributes that an element must observe for `forwardAriaStates` to stay current. */
export const FORWARDED_STATES = [...STATES, 'aria-controls'];

export function forwardAriaStates(host: Element, target: Element): void {
  for (const name of STATES) setAttribute(target, name, host.getAttribute(name));
  refer(target, 'Controls', host.ariaControlsElements ?? []);
}

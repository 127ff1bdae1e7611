/** HTML's rules for Enter in a field, for forms that mix native elements with ours. */
import { setAttribute } from '../dom/attributes.js';
import { defaultAction } from '../dom/events.js';
import { unshadowed } from '../dom/unshadowed.js';
import { TEXT_TYPES } from './text-types.js';
import { controlsOf } from './validation.js';

/** A form with no submit button is submitted by Enter only if it has at most one of these. */
function blockingFields(form: HTMLFormElement): HTMLElement[] {
  return controlsOf(form).filter(({ type }) => (TEXT_TYPES as readonly string[]).includes(type));
}

/** The first submit button. It may be an image, which `form.elements` leaves out. */
function defaultButton(form: HTMLFormElement): HTMLElement | undefined {
  const root = unshadowed(form).getRootNode() as Document;
  const all = unshadowed(root).querySelectorAll<HTMLInputElement>('button,[type]');
  return [...all].find((each) => each.form === form && /submit|image/.test(each.type));
}

/** Handles a `keypress` in one of our controls. `commit` runs first, to fire a pending `change`. */
export function submitOnEnter(
  event: KeyboardEvent,
  field: HTMLElement & { form: HTMLFormElement | null },
  commit?: () => void,
): void {
  if (event.key !== 'Enter') return;
  defaultAction(event, () => {
    commit?.();
    const { form } = field;
    if (!form) return;
    const button = defaultButton(form);
    const [first, second] = blockingFields(form);
    if (button) button.click();
    else if (first === field && !second) HTMLFormElement.prototype.requestSubmit.call(form);
  });
}

/**
 * The browser sees neither our submit buttons nor our fields when Enter is pressed in a native
 * control. This finds the element that should have had a say in a `keypress`.
 */
export function overlookedBy(event: KeyboardEvent): Element | undefined {
  const { form, localName } = unshadowed(event.target as HTMLInputElement);
  if (event.key !== 'Enter' || !/^(input|select)$/.test(localName) || !form) return undefined;
  return defaultButton(form) ?? blockingFields(form).find((field) => field.shadowRoot);
}

/**
 * Puts a native submit button after `host` for a moment, so that the browser can apply its own
 * rules. It is beside the host, where a listener that rewrites the host's text cannot remove it.
 */
export function insertStandIn(host: Element): HTMLButtonElement {
  const standIn = document.createElement('button');
  standIn.hidden = true;
  setAttribute(standIn, 'form', host.getAttribute('form'));
  host.after(standIn);
  setTimeout(() => {
    standIn.remove();
  });
  return standIn;
}

/** As one more text field, `field` keeps Enter from submitting a form that has no button. */
export function blockImplicitSubmission(field: Element): void {
  insertStandIn(field).disabled = true;
}

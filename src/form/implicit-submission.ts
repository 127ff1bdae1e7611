/** HTML's rules for Enter in a field, for forms that mix native elements with ours. */
import { setAttribute } from '../dom/attributes.js';
import { defaultAction } from '../dom/events.js';
import { matches, unshadowed } from '../dom/unshadowed.js';
import { controlsOf } from './validation.js';

/** The types of `<input>` that hold a line of text. */
export const TEXT_TYPES = [
  'text',
  'search',
  'email',
  'password',
  'tel',
  'url',
  'number',
  'date',
  'time',
  'datetime-local',
  'month',
  'week',
] as const;

/** A form with no submit button is submitted by Enter only if it has at most one of these. */
function blockingFields(form: HTMLFormElement): HTMLElement[] {
  return controlsOf(form).filter(({ type }) => (TEXT_TYPES as readonly string[]).includes(type));
}

/** The inputs in which Enter has a meaning of its own. */
const BUTTON_LIKE = /^(button|submit|reset|image|file|color)$/;

/** Whether Enter in `target` asks to submit: it is a native input, and no kind of button. */
export function takesEnterAsSubmit(target: EventTarget | null | undefined): boolean {
  return matches(target, 'input') && !BUTTON_LIKE.test((target as HTMLInputElement).type);
}

/**
 * The type of a button, or nothing for any other node. As in HTML, a custom element counts if it is
 * form-associated. That takes in `sash-button`, and the buttons of other kits.
 */
export function buttonType(node: unknown): 'submit' | 'reset' | 'button' | undefined {
  if (!(node instanceof HTMLElement)) return undefined;
  const { constructor } = Object.getPrototypeOf(node) as {
    constructor: { formAssociated?: boolean };
  };
  if (!constructor.formAssociated && !matches(node, 'button,input')) return undefined;
  const { type } = node as HTMLInputElement;
  if (type === 'button') return type;
  if (type !== 'submit' && type !== 'image' && type !== 'reset') return undefined;
  // A link goes to its address, whatever its type.
  if (node.getAttribute('href')) return 'button';
  return type === 'image' ? 'submit' : type;
}

/** The button that Enter stands for: the first submit button among `elements` that is the form's. */
export function defaultButton(
  elements: Iterable<Element>,
  isOwned: (button: HTMLButtonElement) => boolean,
): HTMLElement | undefined {
  const all = [...elements] as HTMLButtonElement[];
  return all.find((each) => buttonType(each) === 'submit' && isOwned(each));
}

/** It may be an image, which `form.elements` leaves out. */
function defaultButtonOf(form: HTMLFormElement): HTMLElement | undefined {
  const root = unshadowed(form).getRootNode() as Document;
  const elements = unshadowed(root).querySelectorAll('button,[type]');
  return defaultButton(elements, (button) => button.form === form);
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
    const button = defaultButtonOf(form);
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
  const { key, target } = event;
  if (key !== 'Enter' || !(takesEnterAsSubmit(target) || matches(target, 'select')))
    return undefined;
  const { form } = target as HTMLInputElement;
  if (!form) return undefined;
  return defaultButtonOf(form) ?? blockingFields(form).find((field) => field.shadowRoot);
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

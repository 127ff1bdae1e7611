/** HTML's rules for Enter in a field, for forms that mix native elements with ours. */
import { defaultAction, listen } from '../core/events.js';
import { controlsOf } from './validation.js';

/** A form with no submit button is submitted by Enter only if it has at most one of these. */
const BLOCKING =
  /^(text|search|tel|url|email|password|date|month|week|time|datetime-local|number)$/;

const isBlocking = (control: HTMLInputElement): boolean => BLOCKING.test(control.type);
const isCustom = (control: Element): boolean => control.localName.includes('-');

/** The first submit button. It may be an image, which `form.elements` leaves out. */
function defaultButton(form: HTMLFormElement): HTMLElement | undefined {
  const all = (form.getRootNode() as Document).querySelectorAll<HTMLInputElement>('button,[type]');
  return [...all].find((each) => each.form === form && /^(submit|image)$/.test(each.type));
}

/**
 * A native submit button that stands in for `host` for a moment. Put it beside the host, where
 * a listener that rewrites the host's text cannot remove it.
 */
export function standInFor(host: HTMLElement): HTMLButtonElement {
  const standIn = document.createElement('button');
  standIn.hidden = true;
  for (const { name, value } of host.attributes) {
    if (/^(name|value|form.*|data-.*)$/.test(name)) standIn.setAttribute(name, value);
  }
  return standIn;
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
    const blocking = controlsOf(form).filter(isBlocking);
    if (button) button.click();
    else if (blocking.length === 1 && blocking[0] === field) {
      HTMLFormElement.prototype.requestSubmit.call(form);
    }
  });
}

/**
 * The browser sees neither our submit buttons nor our fields when Enter is pressed in a native one.
 * A stand-in lets it apply its own rules: one that passes the click on to our button, or a disabled
 * one where a field of ours should have blocked the submission.
 */
export function onNativeKeyPress(event: KeyboardEvent): void {
  const { form, localName } = event.target as HTMLInputElement;
  if (event.key !== 'Enter' || !/^(input|select)$/.test(localName) || !form) return;
  const button = defaultButton(form);
  const host = button ?? controlsOf(form).find((each) => isCustom(each) && isBlocking(each));
  if (!host || !isCustom(host)) return;

  const standIn = standInFor(host);
  host.after(standIn);
  standIn.disabled = !button || button.matches(':disabled');
  const onClick = (click: Event): void => {
    if (click.composedPath()[0] !== standIn) return;
    click.preventDefault();
    click.stopImmediatePropagation();
    standIn.remove();
    host.click();
  };
  const stop = listen(window, 'click', onClick, true);
  setTimeout(() => {
    stop();
    standIn.remove();
  });
}

/**
 * From a server to the browser: a control's value goes into the markup. The native control that was
 * sent is kept, with what the user did to it before the script ran.
 */
import type { LitElement } from 'lit';
import { setAttribute } from '../dom/attributes.js';
import { isServer } from '../dom/page.js';
import type { Values } from './values.js';

/**
 * Call it first in the setter of `value`. Markup has no properties, so a server sends the attribute
 * in its place, as Lit does for a native control. Tells whether it has. An array waits for hydration.
 */
export function sendValue(host: Element, value: Values): boolean {
  if (!isServer() || Array.isArray(value)) return false;
  setAttribute(host, 'value', value?.toString() ?? null);
  return true;
}

/** The same for `checked`. */
export function sendChecked(host: Element, checked: boolean): boolean {
  if (isServer()) host.toggleAttribute('checked', checked);
  return isServer();
}

/** If the user has changed `control`, returns what repeats that, with the events that tell of it. */
type Recorder = (control: HTMLInputElement) => (() => void) | undefined;

function announceInput(control: Element): void {
  control.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
}

function announce(control: Element): void {
  announceInput(control);
  control.dispatchEvent(new Event('change', { bubbles: true }));
}

function recordText(control: HTMLInputElement, tell: typeof announce): ReturnType<Recorder> {
  const { value, selectionStart, selectionEnd } = control;
  if (value === control.defaultValue) return undefined;
  return () => {
    control.value = value;
    if (selectionEnd !== null) control.setSelectionRange(selectionStart, selectionEnd);
    tell(control);
  };
}

export const typedText: Recorder = (control) => recordText(control, announce);

/** With no `change`, which would end a search that the user is still typing. */
export const typedSearch: Recorder = (control) => recordText(control, announceInput);

export const tick: Recorder = (control) => {
  const { checked } = control;
  const isChanged = checked !== control.defaultChecked;
  const repeat = (): void => {
    control.checked = !checked;
    control.click();
  };
  // Each radio button is alone in its shadow root, so several may be on. Focus tells the latest.
  if (control.matches(`[type=radio]:checked:focus${isChanged ? '' : ':not(:focus-visible)'}`)) {
    return () => {
      queueMicrotask(repeat);
    };
  }
  return isChanged ? repeat : undefined;
};

export const chosenFiles: Recorder = (control) => {
  const { files } = control;
  if (!files?.length) return undefined;
  return () => {
    control.files = files;
    announce(control);
  };
};

/** Call it in the constructor. */
export function hydrate(host: LitElement, record: Recorder): void {
  const sent = host.shadowRoot?.getElementById('control') as HTMLInputElement | undefined;
  if (!sent) return;
  host.renderOptions.creationScope = {
    importNode(template) {
      const copy = document.importNode(template as DocumentFragment, true);
      copy.getElementById('control')?.replaceWith(sent);
      return copy;
    },
  };
  let repeat = record(sent);
  const replay = (): void => repeat?.();
  sent.oninput = () => (repeat = record(sent));
  // After the first render, and again after the element around it has bound its own value.
  queueMicrotask(replay);
  if (host.hasAttribute('defer-hydration')) void host.updateComplete.then(replay);
}

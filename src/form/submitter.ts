/** Only a native button can be a submitter, and bring its name, value and overrides. */
import { forwardToHost } from './forward-to-host.js';
import { listen } from '../dom/events.js';
import { safeUrl } from '../dom/urls.js';
import { insertStandIn } from './implicit-submission.js';

const hosts = new WeakMap<HTMLElement, HTMLElement>();

/** The button that an `event.submitter` stands for, if it is a stand-in. */
export const buttonBehind = (submitter: HTMLElement | null | undefined): HTMLElement | undefined =>
  submitter ? hosts.get(submitter) : undefined;

/** Gives a native button the attributes of `host` that a submission reads. */
export function copySubmitAttributes(
  host: Element,
  button = document.createElement('button'),
): HTMLButtonElement {
  for (const { name, value } of host.attributes) {
    if (/^(name|value|form.*|data-.*)$/.test(name)) button.setAttribute(name, value);
  }
  return button;
}

/** React keeps an element's props on it, and looks in the submitter's for a function as `formAction`. */
function copyReactProps(host: HTMLElement, standIn: HTMLElement): void {
  const key = Object.keys(host).find((each) => each.startsWith('__reactProps$'));
  const props = (key && Reflect.get(host, key)) as { formAction?: unknown } | undefined;
  if (key && typeof props?.formAction === 'function') Reflect.set(standIn, key, props);
}

export function submitAs(
  host: HTMLElement,
  requestSubmit: (submitter: HTMLElement) => unknown,
): void {
  const standIn = copySubmitAttributes(host, insertStandIn(host));
  if (!safeUrl(standIn.formAction)) standIn.removeAttribute('formaction');
  standIn.textContent = host.textContent;
  hosts.set(standIn, host);
  copyReactProps(host, standIn);
  forwardToHost(standIn, host);
  try {
    requestSubmit(standIn);
  } finally {
    standIn.remove();
  }
}

/** If the key that is being pressed makes the browser click a default button, `host` gets that. */
export function takeImplicitClick(host: HTMLElement): void {
  const standIn = insertStandIn(host);
  standIn.disabled = host.matches(':disabled');
  const onClick = (click: Event): void => {
    if (click.composedPath()[0] !== standIn) return;
    click.preventDefault();
    click.stopImmediatePropagation();
    standIn.remove();
    host.click();
  };
  setTimeout(listen(window, 'click', onClick, true));
}

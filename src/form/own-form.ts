import { unshadowed } from '../dom/unshadowed.js';

/**
 * Gives a native control in a shadow root a form of its own for a moment. Only through a form can
 * it be reset, or be asked what it would submit.
 */
export function withOwnForm<T>(control: HTMLElement, use: (form: HTMLFormElement) => T): T {
  const form = document.createElement('form');
  const { nextSibling, parentNode } = control;
  form.id = 'form';
  control.setAttribute('form', 'form');
  // `form="id"` works only in a document. Elsewhere there is no focus to lose by moving.
  if (control.isConnected) control.after(form);
  else form.append(control);
  const result = use(form);
  control.removeAttribute('form');
  form.remove();
  if (control.parentNode === form) unshadowed(parentNode)?.insertBefore(control, nextSibling);
  return result;
}

export function resetNative(control: HTMLElement): void {
  withOwnForm(control, (form) => {
    HTMLFormElement.prototype.reset.call(form);
  });
}

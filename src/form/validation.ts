/** Tells a report of validity from a mere check, and finds the control that a report focuses. */
import { listen, undoAll } from '../core/events.js';
import { wrapMethod } from './wrap-method.js';

let quietChecks = 0;

/** Whether the `invalid` events now being fired come from `checkValidity()`. */
export function isQuietCheck(): boolean {
  return quietChecks > 0;
}

export function quietly<T>(check: () => T): T {
  quietChecks++;
  try {
    return check();
  } finally {
    quietChecks--;
  }
}

/**
 * A control gets the same `invalid` event from `form.checkValidity()` as from a failed submit, and
 * the platform offers no way to tell them apart. So that one method is wrapped, on this form alone.
 */
export function watchQuietChecks(form: HTMLFormElement): void {
  wrapMethod(form, 'checkValidity', quietly);
}

/** The controls of `form`. A field named "elements" would hide the form's own property. */
export function controlsOf(form: HTMLFormElement): HTMLInputElement[] {
  return [...Reflect.get(HTMLFormElement.prototype, 'elements', form)] as HTMLInputElement[];
}

/** Focuses `control` if the browser would have: if it is the first invalid one that shows. */
export function takeFocusIfFirst(control: HTMLElement, form: HTMLFormElement | null): void {
  const fails = (each: HTMLInputElement): boolean =>
    each.matches(':invalid:not(fieldset)') && each.checkVisibility({ visibilityProperty: true });
  const controls = form ? controlsOf(form) : [];
  if (form && controls.find(fails) !== control) return;
  control.focus();

  // The browser is about to focus the first invalid control that is not ours.
  const cancel = (event: Event): void => {
    event.preventDefault();
  };
  const natives = controls.filter((each) => !each.shadowRoot && fails(each));
  setTimeout(undoAll(...natives.map((each) => listen(each, 'invalid', cancel))));
}

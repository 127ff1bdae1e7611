/** When a message is due: on a report of validity but not a mere check, and once the user has left. */
import { listen, shared, undoAll } from '../dom/events.js';
import { unshadowed } from '../dom/unshadowed.js';
import { methodWrapper } from './wrap-method.js';

/** Why `invalid` events are being fired, if not for a whole form's report or submission. */
export let cause: 'check' | 'report' | undefined;

export function validating<T>(why: typeof cause, validate: () => T): T {
  const outer = cause;
  cause = why;
  try {
    return validate();
  } finally {
    cause = outer;
  }
}

/**
 * A control gets the same `invalid` event from `form.checkValidity()` as from a failed submit, and
 * the platform offers no way to tell them apart. So that one method is wrapped, on this form alone.
 */
export const watchChecks = /* @__PURE__ */ methodWrapper('checkValidity', (check) =>
  validating('check', check),
);

/** The controls of `form`. */
export function controlsOf(form: HTMLFormElement): HTMLInputElement[] {
  return [...unshadowed(form).elements] as HTMLInputElement[];
}

/** Focuses `control` if the browser would have: if it is the first invalid one that shows. */
export function takeFocusIfFirst(control: HTMLElement, form: HTMLFormElement | null): void {
  const fails = (each: HTMLElement): boolean =>
    each.matches(':invalid:not(fieldset)') && each.checkVisibility({ visibilityProperty: true });
  const controls = form && !cause ? controlsOf(form) : [control];
  if (controls.find(fails) !== control) return;
  control.focus();

  // The browser is about to focus the first invalid control that is not ours.
  const cancel = (event: Event): void => {
    event.preventDefault();
  };
  const natives = controls.filter((each) => !each.shadowRoot && fails(each));
  setTimeout(undoAll(...natives.map((each) => listen(each, 'invalid', cancel))));
}

let isPressing = false;
const afterPress = new Set<() => void>();

/** One set of listeners, however many controls have been edited. */
const watchPresses = /* @__PURE__ */ shared((top: Window) => {
  const onRelease = (): void => {
    isPressing = false;
    for (const callback of afterPress) callback();
    afterPress.clear();
  };
  isPressing = false;
  return undoAll(
    listen(top, 'mousedown', () => (isPressing = true), true),
    // A press that opens a native menu or starts a drag has no mouseup.
    ...(['mouseup', 'dragend', 'keydown'] as const).map((type) =>
      listen(top, type, onRelease, true),
    ),
  );
});

/**
 * Calls back when focus has left `host`. If a press took it away, that waits for the release: a
 * message that appeared any sooner would push the pressed button out from under the pointer.
 * Returns the function that stops listening.
 */
export function afterLeaving(host: HTMLElement, callback: () => void): () => void {
  const stopWaiting = (): void => {
    afterPress.delete(callback);
  };
  return undoAll(
    listen(host, 'focusout', (event: FocusEvent) => {
      if (host.contains(event.relatedTarget as Node | null)) stopWaiting();
      else if (isPressing) afterPress.add(callback);
      else callback();
    }),
    stopWaiting,
    watchPresses(window),
  );
}

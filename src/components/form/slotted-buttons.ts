/** Slotted buttons are outside the tree of the `<form>`, so the browser does not tie them to it. */
import { ancestors, contains, descendants, pathWithin } from '../../dom/composed-tree.js';
import { defaultAction } from '../../dom/events.js';
import { buttonType, defaultButton } from '../../form/implicit-submission.js';

/** Whether `button` acts on the form that has `slot`. */
function isOwned(button: HTMLButtonElement, slot: Element): boolean {
  const root = button.getRootNode();
  const isInsideButton = root instanceof ShadowRoot && !!buttonType(root.host);
  const hasOtherForm = button.hasAttribute('form') || contains(slot, button.form);
  const hasOtherJob = button.matches(':is([popovertarget],[commandfor]):not([type])');
  const isInOverlay = !pathWithin(ancestors(button), slot).length;
  return !isInsideButton && !hasOtherForm && !hasOtherJob && !isInOverlay;
}

/** Submits or resets `form` for a click on one of its buttons. Call it from a capture listener. */
export function actOnClick(
  event: Event,
  slot: Element,
  form: { reset(): void; requestSubmit(submitter: HTMLElement): void },
): void {
  const path = pathWithin(event.composedPath(), slot) as HTMLButtonElement[];
  const button = path.find((each) => {
    const type = buttonType(each);
    return (type === 'submit' || type === 'reset') && isOwned(each, slot);
  });
  if (!button) return;
  defaultAction(event, () => {
    // Or it would also act on a native form around this one.
    event.preventDefault();
    if (buttonType(button) === 'reset') form.reset();
    else form.requestSubmit(button);
  });
}

/** Enter in a field has clicked the form's hidden button, which stands for the slotted one. */
export function passEnterOn(click: Event, slot: Element): void {
  click.stopPropagation();
  const button = defaultButton(descendants(slot), (each) => isOwned(each, slot));
  if (!button) return;
  click.preventDefault();
  button.click();
}

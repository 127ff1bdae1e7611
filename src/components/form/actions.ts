/** Slotted buttons are outside the tree of the `<form>`, so the browser does not tie them to it. */
import { contains, descendants } from '../../dom/composed-tree.js';
import { defaultAction } from '../../dom/events.js';
import { unshadowed } from '../../dom/unshadowed.js';

type Button = HTMLElement & Partial<Pick<HTMLButtonElement, 'form' | 'type'>>;

function isOverlay(element: HTMLElement): boolean {
  const { popover, localName } = unshadowed(element);
  return !!popover || localName === 'dialog';
}

/** What a button does to the form that has `slot`. */
function actionOf(node: EventTarget, slot: Element): 'submit' | 'reset' | undefined {
  if (!(node instanceof HTMLElement) || !('formNoValidate' in unshadowed(node))) return undefined;
  const { form, type } = node as Button;
  const hasOtherForm = node.hasAttribute('form') || (form && contains(slot, form));
  const hasOtherJob = node.matches('[href],:is([popovertarget],[commandfor]):not([type])');
  // The native button inside one of ours.
  const isInner = 'formNoValidate' in ((node.getRootNode() as Partial<ShadowRoot>).host ?? {});
  if (hasOtherForm || hasOtherJob || isInner) return undefined;
  return type === 'submit' || type === 'reset' ? type : undefined;
}

/** The button that a click inside `slot` is on. One in a dialog or popover there is not the form's. */
function clickedButton(event: Event, slot: Element): HTMLElement | undefined {
  const path = event.composedPath() as HTMLElement[];
  const inside = path.slice(0, path.indexOf(slot as HTMLElement) + 1);
  const button = inside.find((node) => actionOf(node, slot));
  const isInOverlay = inside.some(isOverlay);
  return isInOverlay ? undefined : button;
}

/** The button that Enter in a field stands for. */
function defaultButton(slot: Element): HTMLElement | undefined {
  const all = descendants(slot) as HTMLElement[];
  const overlays = all.filter(isOverlay);
  return all.find(
    (each) => actionOf(each, slot) === 'submit' && !overlays.some((one) => contains(one, each)),
  );
}

/** Call it from a capture listener. */
export function actOnClick(
  event: Event,
  slot: Element,
  form: { reset(): void; requestSubmit(submitter: HTMLElement): void },
): void {
  const button = clickedButton(event, slot);
  if (!button) return;
  defaultAction(event, () => {
    // Or it would also act on a native form around this one.
    event.preventDefault();
    if (actionOf(button, slot) === 'reset') form.reset();
    else form.requestSubmit(button);
  });
}

/** Enter in a field has clicked the form's hidden button, which stands for the slotted one. */
export function passEnterOn(click: Event, slot: Element): void {
  click.stopPropagation();
  const button = defaultButton(slot);
  if (!button) return;
  click.preventDefault();
  button.click();
}

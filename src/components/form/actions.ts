/** Slotted buttons are outside the tree of the `<form>`, so the browser does not tie them to it. */
import { contains, descendants } from '../../core/composed-tree.js';

type Button = HTMLElement & Partial<Pick<HTMLButtonElement, 'form' | 'type'>>;

/** What a button does to the form that has `slot`. */
export function actionOf(node: EventTarget, slot: Element): 'submit' | 'reset' | undefined {
  if (!(node instanceof HTMLElement) || !('formNoValidate' in node)) return undefined;
  const { form, type } = node as Button;
  const hasOtherForm = node.hasAttribute('form') || (form && contains(slot, form));
  const hasOtherJob = node.matches('[href],:is([popovertarget],[commandfor]):not([type])');
  // The native button inside one of ours.
  const isInner = 'formNoValidate' in ((node.getRootNode() as Partial<ShadowRoot>).host ?? {});
  if (hasOtherForm || hasOtherJob || isInner) return undefined;
  return type === 'submit' || type === 'reset' ? type : undefined;
}

/** The button that a click inside `slot` is on. One in a dialog or popover there is not the form's. */
export function clickedButton(event: Event, slot: Element): HTMLElement | undefined {
  const path = event.composedPath() as HTMLElement[];
  const inside = path.slice(0, path.indexOf(slot as HTMLElement) + 1);
  const button = inside.find((node) => actionOf(node, slot));
  const isInOverlay = inside.some((node) => node.popover ?? node.localName === 'dialog');
  return isInOverlay ? undefined : button;
}

/** The button that Enter in a field stands for. */
export function defaultButton(slot: Element): HTMLElement | undefined {
  const all = descendants(slot) as HTMLElement[];
  const overlays = all.filter((each) => each.popover ?? each.localName === 'dialog');
  return all.find(
    (each) => actionOf(each, slot) === 'submit' && !overlays.some((one) => contains(one, each)),
  );
}

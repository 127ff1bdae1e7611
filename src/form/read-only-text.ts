/** Makes a text field read-only for a while, and leaves its validity and its owner's `readonly` alone. */
import { FORM_CONTROL, hasBrand } from '../dom/brands.js';
import { shared, undoAll } from '../dom/events.js';
import { matches, unshadowed } from '../dom/unshadowed.js';
import { TEXT_TYPES } from './implicit-submission.js';

/** The value that tells our `readonly` from the application's, which overwrites it. */
const OURS = 'while-locked';

/** Whether the user types into `node`. */
export function isTextField(node: unknown): node is HTMLElement {
  if (!(node instanceof HTMLElement)) return false;
  if (node instanceof HTMLInputElement) return TEXT_TYPES.some((type) => type === node.type);
  return matches(node, 'textarea') || unshadowed(node).isContentEditable;
}

/** Returns the undo. Holds are counted. */
export const holdReadOnly = /* @__PURE__ */ shared((field: HTMLElement) => {
  if (matches(field, 'input,textarea')) return holdNative(field as HTMLInputElement);
  // An editor would lose its focus with its `contenteditable`.
  return matches(field, '[contenteditable]') ? tellReadOnly(field) : undoAll();
});

function tellReadOnly(field: HTMLElement): () => void {
  const { ariaReadOnly } = field;
  field.ariaReadOnly = 'true';
  return () => {
    field.ariaReadOnly = ariaReadOnly;
  };
}

function holdNative(field: HTMLInputElement): () => void {
  // Our controls keep the validity that they found when they rendered.
  const isInControl = hasBrand((field.getRootNode() as Partial<ShadowRoot>).host, FORM_CONTROL);
  let isHeld = true;
  const apply = (): void => {
    // `readonly` bars a field from validation, so that an invalid one would be submitted.
    const canApply = isHeld && !field.readOnly && (isInControl || field.validity.valid);
    if (canApply) field.setAttribute('readonly', OURS);
  };
  const lift = (): void => {
    if (field.getAttribute('readonly') === OURS) field.removeAttribute('readonly');
  };
  /** Lets a method, and the rest of the script that calls it, see the field as its owner left it. */
  const liftFor = (name: 'setCustomValidity' | 'toggleAttribute'): (() => void) => {
    const own = Object.getOwnPropertyDescriptor(field, name);
    const method = field[name].bind(field) as (...args: unknown[]) => unknown;
    const value = (...args: unknown[]): unknown => {
      lift();
      queueMicrotask(apply);
      return method(...args);
    };
    Object.defineProperty(field, name, { value, configurable: true, writable: true });
    return () => {
      if (own) Object.defineProperty(field, name, own);
      else Reflect.deleteProperty(field, name);
    };
  };
  const observer = new MutationObserver(apply);
  observer.observe(field, { attributeFilter: ['readonly'] });
  apply();
  // A `toggleAttribute()` that finds the attribute there would leave no trace.
  return undoAll(
    liftFor('setCustomValidity'),
    liftFor('toggleAttribute'),
    tellReadOnly(field),
    () => {
      isHeld = false;
      observer.disconnect();
      lift();
    },
  );
}

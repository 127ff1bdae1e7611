/** Makes the fields and forms in a dialog's content work with its OK button. */
import { submissionAttribute } from '../dom/attributes.js';
import { ancestors, descendants, pathWithin } from '../dom/composed-tree.js';
import { listen, undoAll } from '../dom/events.js';
import { unshadowed } from '../dom/unshadowed.js';
import { submitQuietly } from '../form-builder/internal.js';
import { takesEnterAsSubmit } from '../form/implicit-submission.js';
import { submitWith } from './internal.js';

type Field = HTMLElement & Partial<HTMLInputElement>;

/** A `sash-form`. */
interface BuiltForm extends Field {
  checkValidity(): boolean;
  [submitQuietly](): Promise<object | undefined>;
}

/** What forms need of a `DialogRef`. */
interface Submittable {
  footer: unknown;
  submit(): Promise<boolean>;
  [submitWith](submitter: HTMLElement | null | undefined, built?: object): Promise<boolean>;
}

const isBuiltForm = (node: object): node is BuiltForm => submitQuietly in node;

/** The outermost control of a path. What is in its shadow root is its own business. */
const controlIn = (path: Field[]): Field | undefined =>
  path.findLast(
    (node) => isBuiltForm(node) || (unshadowed(node).validity && node.localName !== 'fieldset'),
  );

function isInvalid(field: Field): boolean {
  if (isBuiltForm(field)) return !field.disabled && !field.checkValidity();
  return (
    !!unshadowed(field).willValidate &&
    !field.validity?.valid &&
    !unshadowed(field.form)?.hasAttribute('novalidate')
  );
}

/** The first `sash-form` of the content that is in use. */
export function builtFormIn(content: HTMLElement): BuiltForm | undefined {
  return [content, ...descendants(content)]
    .filter(isBuiltForm)
    .find((form) => !form.disabled && pathWithin(ancestors(form), content).length > 0);
}

/** Shows the user what is wrong with the content's fields. Returns the first wrong one. */
export function reportInvalid(content: HTMLElement): Field | undefined {
  const invalid = ([content, ...descendants(content)] as Field[]).find(
    (field) => isInvalid(field) && controlIn(pathWithin(ancestors(field), content)) === field,
  );
  unshadowed(invalid?.form ?? invalid)?.reportValidity?.();
  return invalid;
}

/**
 * Has `<form method="dialog">` answer the dialog. With the standard footer, so does a form that
 * goes nowhere else, and Enter in a field. Returns the undo.
 */
export function submitFromForms(content: HTMLElement, dialog: Submittable): () => void {
  const watched = new Map<EventTarget, () => void>();
  let submissions = 0;

  const onSubmit = (event: SubmitEvent): void => {
    const form = event.target as HTMLElement;
    submissions++;
    if (event.defaultPrevented || !pathWithin(ancestors(form), content).length) return;
    const isForDialog = submissionAttribute(event, 'method')?.toLowerCase() === 'dialog';
    const hasAction = submissionAttribute(event, 'action') !== null;
    if (!isForDialog && (dialog.footer !== true || hasAction)) return;
    event.preventDefault();
    if (isBuiltForm(form)) {
      // It answers with its value, whichever button has submitted it.
      const { detail } = event as { detail?: { value?: object } };
      void dialog[submitWith](undefined, detail?.value);
    } else void dialog[submitWith](event.submitter);
  };

  // `submit` does not leave its shadow root, so each root is watched once the user acts in it.
  const watch = (root: EventTarget | null): void => {
    if (root && !watched.has(root)) watched.set(root, listen(root, 'submit', onSubmit));
  };
  const watchPath = (event: Event): void => {
    for (const node of pathWithin(event.composedPath(), content))
      watch(unshadowed(node).shadowRoot);
  };

  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.repeat || dialog.footer !== true) return;
    const [field] = pathWithin(event.composedPath(), content);
    if (!takesEnterAsSubmit(field)) return;
    // A task later, when the field has fired `change` and its form has had the chance to submit.
    const before = submissions;
    setTimeout(() => {
      if (!event.defaultPrevented && submissions === before) void dialog.submit();
    });
  };

  watch(content);
  watch(unshadowed(content).shadowRoot);
  return undoAll(
    listen(content, 'click', watchPath, true),
    listen(content, 'keydown', watchPath, true),
    listen(content, 'keypress', onKey, true),
    () => {
      for (const stop of watched.values()) stop();
    },
  );
}

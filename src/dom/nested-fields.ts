import { matches, unshadowed } from './unshadowed.js';

const FIELD =
  'textarea,select,:read-write,[role=combobox],[role=textbox],[role=slider],[role=spinbutton],' +
  'input:not([type=checkbox],[type=radio],[type=button],[type=submit],[type=reset],[type=image])';

/** Whether `node` is a field or an editor, which needs focus for more than a press. */
export function isField(node: unknown): boolean {
  return matches(node, FIELD);
}

/** Whether an event comes from a field, a dialog or a popover that the application has put in `host`. */
export function isFromNestedWidget(event: Event, host: Element): boolean {
  const path = event.composedPath() as Node[];
  // In editable text, everything is `:read-write`.
  if (matches(host, ':read-write')) return false;
  return path
    .slice(0, Math.max(0, path.indexOf(host)))
    .filter((node) => isField(node) || matches(node, 'dialog,:popover-open'))
    .some((node) => unshadowed(node).getRootNode() !== host.shadowRoot);
}

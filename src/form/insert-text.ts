/** Edits of a native input on the user's behalf, where its own would change what they mean. */
import { cellsOf } from '../i18n/notation/clean.js';

/** Puts `data` in place of the selection, and tells of it as the input does of typing. */
export function insertText(input: HTMLInputElement, data: string, inputType = 'insertText'): void {
  input.setRangeText(data, input.selectionStart ?? 0, input.selectionEnd ?? 0, 'end');
  input.dispatchEvent(new InputEvent('input', { data, inputType, bubbles: true, composed: true }));
}

/**
 * A listener for `paste` and `beforeinput`. An input turns line breaks into spaces, after which two
 * lines, 100 and 200, are one number with a group separator. Tabs it keeps, so they stand in.
 */
export function keepLinesApart(event: ClipboardEvent | InputEvent): void {
  const input = event.target as HTMLInputElement;
  const isPaste = 'clipboardData' in event;
  const transfer = isPaste ? event.clipboardData : event.dataTransfer;
  const text = transfer?.getData('text/plain') ?? (event as InputEvent).data ?? '';
  const cells = cellsOf(text);
  if (cells.length < 2 || !/[\n\r]/.test(text) || input.readOnly || event.defaultPrevented) return;
  event.preventDefault();
  insertText(input, cells.join('\t'), isPaste ? 'insertFromPaste' : event.inputType);
}

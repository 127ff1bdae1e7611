/** The content and options of `alert`, `confirm` and `prompt`. */
import type { TemplateResult } from 'lit';
import { isThenable } from '../async/latest-task.js';
import { SashInput, type InputType } from '../components/input/input.js';
import { create } from '../element/register.js';
import type { Validator } from '../form/validator.js';
import { refusalIn } from '../form/verdict.js';
import { onlyChecks } from './internal.js';
import { plainContent } from './plain-content.js';
import type { DialogOptions, DialogRef } from './ref.js';

export type Message = string | Node | TemplateResult;

export type MessageOptions<Result = void> = Omit<
  DialogOptions<never, Result>,
  'model' | 'providers' | 'footer' | 'getValue'
>;

export interface PromptOptions extends MessageOptions<string> {
  /** The text that the field starts with. */
  value?: string;
  placeholder?: string;
  hint?: string;
  type?: InputType;
  required?: boolean;
  /** Answers as a control's `validator` does. It is asked on OK, and may be async. */
  validator?: Validator;
}

/** A string is shown as text, with its line breaks. */
export function messageElement(message: Message): HTMLElement {
  const element = plainContent(message);
  if (typeof message === 'string') element.style.whiteSpace = 'pre-line';
  return element;
}

export function promptField(
  message: string,
  { value = '', placeholder, hint, type, required, validator }: PromptOptions,
  dialog: DialogRef<never, string>,
): HTMLElement {
  const field = create(SashInput);
  Object.assign(field, { label: message, type, placeholder, hint, required, value });
  field.addEventListener('focusin', field.select.bind(field), { once: true });
  field.addEventListener('input', () => (field.error = ''));

  const canClose: PromptOptions['canClose'] = (result) => {
    if (!result.ok) return true;
    const accept = (verdict: unknown): boolean => {
      // The verdict is about a text that the user has changed meanwhile.
      if (field.value !== result.value) return false;
      field.error = refusalIn(field, verdict);
      if (field.error) field.focus();
      return !field.error;
    };
    const answer = validator?.(result.value, { signal: dialog.signal });
    return isThenable(answer) ? answer.then(accept) : accept(answer);
  };
  return Object.assign(field, { canClose, [onlyChecks]: true });
}

import { create } from '../../element/register.js';
import { joinQueue } from './queue.js';
import { SashToast, type ToastVariant } from './toast.js';

export interface ToastAction {
  /** The text of the button. */
  label: string;
  /** Called when it is pressed. The toast then closes. */
  onClick?: () => void;
}

export interface ToastOptions {
  variant?: ToastVariant;
  /** Milliseconds that it stays: 5,000, or 10,000 with an action. `0` is until it is closed. */
  duration?: number;
  action?: ToastAction;
}

/** Time enough to reach the button, by keyboard too. */
export const DURATION_WITH_ACTION = 10_000;

/** Shows a message, and returns its element. A string is shown as text, never as markup. */
export function toast(message: string | Node, options: ToastOptions = {}): SashToast {
  const { variant, action, duration = action && DURATION_WITH_ACTION } = options;
  if (action && !action.label) {
    throw new TypeError('toast(): an action needs a label, as in { label: "Undo", onClick }');
  }
  const element = create(SashToast);
  Object.assign(element, { variant, duration, action: action?.label });
  element.append(message);
  element.addEventListener('action', () => action?.onClick?.());
  joinQueue(element);
  return element;
}

import { DURATION_WITH_ACTION } from '../../components/toast/show-toast.js';
import { SashToast } from '../../components/toast/toast.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { create } from '../../element/register.js';
import type { DialogHost } from '../ref.js';
import { routable } from '../service.js';
import { overlayFrame } from './overlay-frame.js';

export type ToastHostOptions = Partial<Pick<SashToast, 'variant' | 'duration'>>;

/** Shows a dialog in a `sash-toast`. It takes no focus, and goes by itself after 10 seconds. */
export function asToast({ variant, duration }: ToastHostOptions = {}): DialogHost {
  const host: DialogHost = (content, dialog) => {
    const { timeout, closedBy } = dialog.options;
    const stays = !!timeout || closedBy === 'none';
    const element = Object.assign(create(SashToast), {
      variant,
      duration: duration ?? (stays ? 0 : DURATION_WITH_ACTION),
    });
    // What the user has typed must not go away by itself.
    unshadowed(content).addEventListener('input', () => (element.duration = 0), {
      signal: dialog.signal,
    });
    return overlayFrame(element, content, dialog, {
      sizeProperty: '--sash-toast-width',
      inline: true,
    });
  };
  return routable(host, { isQuiet: true });
}

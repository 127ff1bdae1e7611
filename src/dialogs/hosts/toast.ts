import { DURATION_WITH_ACTION, SashToast } from '../../components/toast/toast.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { create } from '../../element/register.js';
import { watchWaiting } from '../internal.js';
import type { DialogHost } from '../ref.js';
import { routable } from '../service.js';
import { overlayFrame } from './overlay-frame.js';

export type ToastHostOptions = Partial<Pick<SashToast, 'variant' | 'duration' | 'placement'>>;

/** Shows a dialog in a `sash-toast`. It takes no focus, and goes by itself after 10 seconds. */
export function asToast({ variant, duration, placement }: ToastHostOptions = {}): DialogHost {
  const host: DialogHost = (content, dialog) => {
    const { timeout, closedBy } = dialog.options;
    const stays = !!timeout || closedBy === 'none';
    const element = Object.assign(create(SashToast), {
      variant,
      placement,
      duration: duration ?? (stays ? 0 : DURATION_WITH_ACTION),
    });
    // What the user has typed must not go away by itself.
    unshadowed(content).addEventListener('input', () => (element.duration = 0), {
      signal: dialog.signal,
    });
    const frame = overlayFrame(element, content, dialog, {
      sizeProperty: '--sash-toast-width',
      inline: true,
    });
    frame[watchWaiting] = (report) => {
      const hostUpdated = (): void => {
        report(element.matches(':state(waiting)'));
      };
      element.addController({ hostUpdated });
    };
    return frame;
  };
  return routable(host, { isQuiet: true });
}

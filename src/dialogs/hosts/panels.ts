/** The hosts that have a title, a body and a footer. */
import { SashDrawer } from '../../components/drawer/drawer.js';
import { SashWindow } from '../../components/window/window.js';
import { create } from '../../element/register.js';
import type { DialogHost } from '../ref.js';
import { routable } from '../service.js';
import { modalHost } from './modal.js';
import { overlayFrame } from './overlay-frame.js';

export type DrawerHostOptions = Partial<Pick<SashDrawer, 'placement'>>;
export type WindowHostOptions = Partial<
  Pick<SashWindow, 'x' | 'y' | 'width' | 'height' | 'maximized'>
>;

/** Shows a dialog in a `sash-dialog`. */
export function asModal(): DialogHost {
  return routable(modalHost);
}

/** Shows a dialog in a `sash-drawer`. */
export function asDrawer({ placement }: DrawerHostOptions = {}): DialogHost {
  return routable((content, dialog) =>
    overlayFrame(Object.assign(create(SashDrawer), { placement }), content, dialog, {
      sizeProperty: '--sash-drawer-size',
      modal: true,
    }),
  );
}

/** Shows a dialog in a `sash-window`, which leaves the page usable. */
export function asWindow({ x, y, width, height, maximized }: WindowHostOptions = {}): DialogHost {
  return routable((content, dialog) => {
    const element = Object.assign(create(SashWindow), { x, y, width, height, maximized });
    return overlayFrame(element, content, dialog, { sizeProperty: '--sash-window-width' });
  });
}

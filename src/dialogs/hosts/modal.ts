import { SashDialog } from '../../components/dialog/dialog.js';
import { create } from '../../element/register.js';
import type { DialogHost } from '../ref.js';
import { overlayFrame } from './overlay-frame.js';

/** The service's default host. It is apart from `asModal()`, which imports the service. */
export const modalHost: DialogHost = (content, dialog) =>
  overlayFrame(create(SashDialog), content, dialog, {
    sizeProperty: '--sash-dialog-width',
    modal: true,
  });

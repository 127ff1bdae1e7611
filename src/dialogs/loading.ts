/** Tells of the wait for a dialog's content in a toast, which leaves the page usable. */
import { css } from 'lit';
import { SashToast } from '../components/toast/toast.js';
import { listen } from '../dom/events.js';
import { create } from '../element/register.js';
import { localize } from '../i18n/localize.js';
import * as strings from '../i18n/strings.js';
import { openLayers, topModal } from '../overlay/layers.js';
import type { DialogHost, DialogRef } from './ref.js';
import { addStyles } from './styled-box.js';

const styles = css`
  [part='close-button'] {
    display: none !important;
  }
`;

/** The hosts whose dialogs nobody waits for: a toast and a peek. */
export const quietHosts = new WeakSet<DialogHost>();

function showNotice(dialog: DialogRef): SashToast {
  const page = document.documentElement;
  const toast = Object.assign(create(SashToast), {
    pending: true,
    action: localize(page, strings.cancel),
    textContent: localize(page, strings.loading),
  });
  toast.addEventListener('action', () => {
    dialog.abort('cancel');
  });
  listen(toast, 'cancel', () => {
    dialog.abort('dismiss');
  });
  document.body.append(toast);
  addStyles(toast, styles);
  toast.show();
  // It takes Escape in place of its dialog, wherever focus is, but not from a later modal.
  const modal = topModal();
  const layer = openLayers().find(({ host }) => host === toast);
  if (layer) layer.closedBy = () => (!topModal() || topModal() === modal ? 'closerequest' : 'none');
  return toast;
}

/** Shows the notice from the next frame until the dialog ends. Returns what removes it sooner. */
export function tellOfLoading(dialog: DialogRef): () => void {
  const { host } = dialog.options;
  let toast: SashToast | undefined;
  const request = requestAnimationFrame(() => {
    if (!host || !quietHosts.has(host)) toast = showNotice(dialog);
  });
  const remove = (): void => {
    cancelAnimationFrame(request);
    toast?.close();
    toast?.remove();
  };
  dialog.signal.addEventListener('abort', remove);
  return remove;
}

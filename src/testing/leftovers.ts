import { dialogs } from '../dialogs/service.js';
import { hasBrand, TOAST } from '../dom/brands.js';
import { openLayers } from '../overlay/layers.js';
import { settle } from './settle.js';

const firstToast = (): HTMLElement | undefined =>
  openLayers().find(({ host }) => hasBrand(host, TOAST))?.host;

/** Takes away the dialogs and toasts that were opened outside a stage, and waits until they are gone. */
export async function closeLeftovers(): Promise<void> {
  await dialogs.cancelAll();
  // A toast that leaves makes room for one that waits, but only after its exit animation.
  do {
    for (let toast = firstToast(); toast; toast = firstToast()) {
      toast.remove();
      await Promise.resolve();
    }
    // The dialogs of other services have begun to close with their containers.
    await settle(document.createDocumentFragment());
  } while (firstToast());
}

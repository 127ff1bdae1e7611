/** Changes the order of layers that are already open. */
import { activeElement, contains } from '../dom/composed-tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { stack, type Layer } from './layers.js';
import { showSurface } from './surface.js';

/** Puts a surface last in the top layer, with no animation and no change of focus. */
export function showAgain({ surface, source }: Layer): void {
  const active = activeElement();
  surface.togglePopover(false);
  showSurface(surface, unshadowed(source)?.isConnected ? source : undefined);
  for (const animation of surface.getAnimations()) animation.finish();
  if (activeElement() !== active) unshadowed(active)?.focus({ preventScroll: true });
}

/** Puts toasts back above a layer that is there to stay. */
export function raiseToasts(): void {
  for (const layer of [...stack().layers]) layer.modalChanged?.();
}

/** Brings a layer to the front, and with it the layers that are declared or anchored inside it. */
export function bringToFront(layer: Layer): void {
  const { layers } = stack();
  const family = [layer];
  for (const other of layers.slice((layers as Layer[]).indexOf(layer) + 1)) {
    const belongs = ({ host }: Layer): boolean =>
      contains(host, other.host) || contains(host, other.source);
    if (other.modal) return;
    if (family.some(belongs)) family.push(other);
  }
  layers.sort((a, b) => +family.includes(a) - +family.includes(b));
  family.forEach(showAgain);
  raiseToasts();
}

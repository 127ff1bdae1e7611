import { hasBrand, TOAST } from '../../dom/brands.js';
import { stack, type Entry } from '../../overlay/layers.js';
import { GAP } from '../../overlay/placement.js';

/** A toast has no height for the moment in which it moves from one modal to another. */
const lastHeights = new WeakMap<HTMLElement, number>();

/** The oldest is first. */
export const openToasts = (): Entry[] => stack().layers.filter(({ host }) => hasBrand(host, TOAST));

/** Lifts each toast by the height of the newer ones. */
function arrange(): void {
  const toasts = openToasts();
  const heights = toasts.map(({ surface }) => {
    if (surface.offsetHeight) lastHeights.set(surface, surface.offsetHeight + GAP);
    return lastHeights.get(surface) ?? 0;
  });
  let lift = heights.reduce((sum, height) => sum + height, 0);
  toasts.forEach(({ surface }, index) => {
    lift -= heights[index] ?? 0;
    surface.style.translate = `0 ${-lift}px`;
  });
}

/** Makes room for a toast's surface at the bottom of the pile. Returns the undo. */
export function joinPile(surface: HTMLElement): () => void {
  const resizes = new ResizeObserver(arrange);
  resizes.observe(surface);
  arrange();
  return () => {
    resizes.disconnect();
    arrange();
  };
}

/** Puts the open toasts in their corners, and hides those that have no room until there is some. */
import { hasBrand, TOAST } from '../../dom/brands.js';
import { activeElement, contains } from '../../dom/composed-tree.js';
import { listen, shared, undoAll } from '../../dom/events.js';
import { stack, type Entry } from '../../overlay/layers.js';
import { GAP } from '../../overlay/placement.js';
import { roomChanged } from './internal.js';
import { layOut, type ToastBox } from './pile-layout.js';

export const TOAST_PLACEMENTS = [
  'top-start',
  'top',
  'top-end',
  'bottom-start',
  'bottom',
  'bottom-end',
] as const;
export type ToastPlacement = (typeof TOAST_PLACEMENTS)[number];

/** A toast has no size for the moment in which it moves from one modal to another. */
const lastBoxes = new WeakMap<HTMLElement, ToastBox>();

let resizes: ResizeObserver | undefined;

/** The oldest is first. */
export const openToasts = (): Entry[] => stack().layers.filter(({ host }) => hasBrand(host, TOAST));

export const hasRoom = (surface: HTMLElement): boolean => !surface.hasAttribute('data-waiting');

export const shownToasts = (): Entry[] => openToasts().filter(({ surface }) => hasRoom(surface));

export const edgeOf = (surface: HTMLElement): ToastBox['edge'] =>
  surface.dataset.placement?.startsWith('top') ? 'top' : 'bottom';

/** What a phone's keyboard or a pinch leaves in sight. */
function visibleArea(): Record<'left' | 'top' | 'width' | 'height', number> {
  const view = globalThis.visualViewport as VisualViewport | null | undefined;
  if (!view) return { left: 0, top: 0, width: innerWidth, height: innerHeight };
  return { left: view.offsetLeft, top: view.offsetTop, width: view.width, height: view.height };
}

function placementOf({ host, surface }: Entry): ToastPlacement {
  const own = (host as { placement?: string }).placement ?? '';
  const wanted = own || getComputedStyle(surface).getPropertyValue('--_placement').trim();
  return TOAST_PLACEMENTS.find((each) => each === wanted) ?? 'bottom';
}

/** By offsets, which leave out the pile's own shift, the entrance and a swipe. */
function measure(surface: HTMLElement): ToastBox {
  const { offsetLeft: left, offsetTop: top, offsetWidth, offsetHeight } = surface;
  const box = (offsetHeight ? undefined : lastBoxes.get(surface)) ?? {
    left,
    top,
    right: left + offsetWidth,
    bottom: top + offsetHeight,
    edge: edgeOf(surface),
  };
  lastBoxes.set(surface, box);
  return { ...box, isPinned: contains(surface, activeElement()) };
}

export function arrange(): void {
  const toasts = openToasts();
  const area = visibleArea();
  const placed = toasts.map((toast) => ({ surface: toast.surface, placement: placementOf(toast) }));
  for (const { surface, placement } of placed) {
    if (surface.isConnected) surface.dataset.placement = placement;
    for (const [name, pixels] of Object.entries(area))
      surface.style.setProperty(`--_view-${name}`, `${pixels}px`);
  }

  const measured = toasts.map(({ host, surface }) => ({ host, surface, box: measure(surface) }));
  const room = { top: area.top, bottom: area.top + area.height, gap: GAP };
  const shifts = layOut(
    measured.map(({ box }) => box),
    room,
  );
  for (const { host, surface, box } of measured) {
    const fits = shifts.has(box);
    surface.style.translate = `0 ${shifts.get(box) ?? 0}px`;
    if (fits === hasRoom(surface)) continue;
    surface.toggleAttribute('data-waiting', !fits);
    (host as { [roomChanged]?: () => void })[roomChanged]?.();
  }
}

const followScreen = shared((view: Window) =>
  undoAll(
    listen(view, 'resize', arrange),
    listen(view.visualViewport ?? view, 'resize', arrange),
    listen(view.visualViewport ?? view, 'scroll', arrange),
  ),
);

/** Makes room for a toast's surface at the start of its pile. Returns the undo. */
export function joinPile(surface: HTMLElement): () => void {
  const stopFollowing = followScreen(window);
  resizes ??= new ResizeObserver(arrange);
  resizes.observe(surface, { box: 'border-box' });
  arrange();
  return () => {
    stopFollowing();
    resizes?.unobserve(surface);
    arrange();
  };
}

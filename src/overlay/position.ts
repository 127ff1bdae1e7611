/**
 * Keeps a surface beside its anchor.
 *
 * CSS anchor positioning attaches it, so it scrolls with the anchor without lag. But Firefox and
 * WebKit ignore transforms on the anchor, WebKit does not flip in a scrolled page, and CSS cannot
 * aim an arrow. So the side is chosen here, and what CSS leaves over is made up with `translate`.
 */
import { unshadowed } from '../dom/unshadowed.js';
import {
  GAP,
  clamp,
  isVertical,
  place,
  roomAround,
  type Placement,
  type Point,
  type Side,
  type Spot,
} from './placement.js';

/** An element, or a point in the coordinates of the viewport. */
export type Anchor = Element | Point;

export interface Aim {
  anchor: Anchor | undefined;
  placement: Placement;
}

/** Below this height a box covers its anchor rather than shrink further. */
const MIN_HEIGHT = 120;
/** How close to a corner the arrow may get. */
const ARROW_INSET = 12;

/**
 * Places `surface` now, and again in each frame in which something has moved: no event tells of
 * an anchor that is pushed aside or animated. Calls `onLost` once the anchor is no longer rendered.
 * Returns the function that stops it.
 */
export function follow(surface: HTMLElement, target: () => Aim, onLost: () => void): () => void {
  const { style } = surface;
  const cssAnchors = CSS.supports('position-area', 'top');
  let fallback: typeof import('./floating-ui.js') | undefined;
  let frame: number;
  let last = '';
  let seen = false;
  let shift: Point = { x: 0, y: 0 };

  /** Rectangles are measured after CSS `zoom`, and styles apply before it. */
  const length = (pixels: number): string => `${pixels / (surface.currentCSSZoom || 1)}px`;

  const moveTo = (spot: Spot, anchor: DOMRect): void => {
    if (cssAnchors) style.setProperty('position-area', spot.side);
    surface.dataset.side = spot.side;
    const box = surface.getBoundingClientRect();
    shift = { x: Math.round(shift.x + spot.x - box.x), y: Math.round(shift.y + spot.y - box.y) };
    style.translate = `${length(shift.x)} ${length(shift.y)}`;

    const [axis, size] = isVertical(spot.side)
      ? (['x', 'width'] as const)
      : (['y', 'height'] as const);
    // The arrow goes to the middle of the stretch that the box and the anchor share.
    const start = anchor[axis] - spot[axis];
    const middle = (Math.max(start, 0) + Math.min(start + anchor[size], box[size])) / 2;
    const inset = Math.min(ARROW_INSET, box[size] / 2);
    style.setProperty('--_arrow', length(clamp(inset, middle, box[size] - inset)));
  };

  const update = (): void => {
    frame = requestAnimationFrame(update);
    const { anchor, placement } = target();
    const rect = anchorRect(anchor);
    if (!rect) {
      if (seen) onLost();
      return;
    }
    seen = true;
    const { clientWidth: width, clientHeight: height } =
      document.scrollingElement ?? document.documentElement;
    const screen = { width, height };
    const snapshot = (): string =>
      JSON.stringify([rect, surface.getBoundingClientRect(), placement, screen, !fallback]);
    if (snapshot() === last) return;

    const room = roomAround(rect, screen);
    const side = placement.split('-')[0] as Side;
    const beside = !isVertical(side) && Math.max(room.left, room.right) >= surface.offsetWidth;
    const maxHeight = beside ? height : Math.max(room.top, room.bottom, MIN_HEIGHT);
    style.maxHeight = length(Math.min(maxHeight, height - 2 * GAP));

    const settle = (spot: Spot): void => {
      moveTo(spot, rect);
      last = snapshot();
    };
    if (fallback) void fallback.placeWithFloatingUi(rect, surface, screen, placement).then(settle);
    else {
      const rtl = getComputedStyle(surface).direction === 'rtl';
      settle(place(rect, surface.getBoundingClientRect(), screen, placement, rtl));
    }
  };

  if (!cssAnchors) void import('./floating-ui.js').then((module) => (fallback = module));
  style.translate = '';
  update();
  return () => {
    cancelAnimationFrame(frame);
  };
}

function anchorRect(anchor: Anchor | undefined): DOMRect | undefined {
  if (!(anchor instanceof Element)) return anchor ? new DOMRect(anchor.x, anchor.y) : undefined;
  const element = unshadowed(anchor);
  if (element.getClientRects().length) return element.getBoundingClientRect();
  // An element with `display: contents` has no box, but what it holds may have.
  const range = new Range();
  range.selectNodeContents(anchor);
  return range.getClientRects().length ? range.getBoundingClientRect() : undefined;
}

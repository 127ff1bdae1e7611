/**
 * Keeps a surface beside its anchor.
 *
 * CSS anchor positioning attaches it, so it scrolls with the anchor without lag. But Firefox and
 * WebKit ignore transforms on the anchor, WebKit does not flip in a scrolled page, and CSS cannot
 * aim an arrow. So the side is chosen here, and what CSS leaves over is made up with `translate`.
 */
import { join, lineAtPointer, linesOf } from './anchor-lines.js';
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
import {
  clipAreasOf,
  confine,
  isInside,
  layoutViewport,
  revealActive,
  visibleViewport,
} from './visible-area.js';

/** An element, or a point in the coordinates of the viewport. */
export type Anchor = Element | Point;

export interface Aim {
  anchor: Anchor | undefined;
  placement: Placement;
}

export interface FollowOptions {
  /** Asked in each frame. */
  aim(): Aim;
  /** The anchor is no longer rendered. */
  onLost(): void;
  /**
   * The anchor has scrolled out of a box around it, or out of the page. A surface that is not closed
   * now hides until the anchor is back. While it gets the keys, it waits at the edge instead.
   */
  onLeave(area: 'box' | 'page'): void;
  /** Whether the user's keys go to it. */
  hasKeys(): boolean;
  /** Below this height it covers its anchor rather than shrink further. */
  minHeight: number;
  /** Whether it goes along when the pointer moves to another line of its anchor. */
  followsPointer?: boolean;
}

/** How close to a corner the arrow may get. */
const ARROW_INSET = 12;

/**
 * Places `surface` now, and again in each frame in which something has moved: no event tells of
 * an anchor that is pushed aside or animated. Returns the function that stops it.
 */
export function follow(surface: HTMLElement, options: FollowOptions): () => void {
  const { style } = surface;
  const cssAnchors = CSS.supports('position-area', 'top');
  let fallback: typeof import('./floating-ui.js') | undefined;
  let frame: number;
  let isStopped = false;
  let last = '';
  let shift: Point = { x: 0, y: 0 };
  let lastView = visibleViewport();
  let wasInSight = false;
  /** The anchor that it was last beside, and the line of it that the pointer chose. */
  let known: { anchor: Anchor; line: number | undefined } | undefined;

  /** Rectangles are measured after CSS `zoom`, and styles apply before it. */
  const length = (pixels: number): string => `${pixels / (surface.currentCSSZoom || 1)}px`;

  /** `spot` and `anchor` are measured from the corner of `view`. */
  const moveTo = (spot: Spot, anchor: DOMRect, view: DOMRect): void => {
    if (cssAnchors) style.setProperty('position-area', spot.side);
    surface.dataset.side = spot.side;
    const box = within(view, surface.getBoundingClientRect());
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

  /** Without the pointer, the line from which it does not cover the others. */
  const outerLine = (lines: DOMRect[], view: DOMRect, placement: Placement): DOMRect => {
    const whole = lines.reduce(join);
    const { side } = place(
      within(view, whole),
      surface.getBoundingClientRect(),
      view,
      placement,
      false,
    );
    const reach = (line: DOMRect): number =>
      line[side] * (side === 'top' || side === 'left' ? -1 : 1);
    return lines.reduce((best, line) => (reach(line) > reach(best) ? line : best));
  };

  const layOut = (target: DOMRect, view: DOMRect, placement: Placement): void => {
    const snapshot = (): string =>
      JSON.stringify([target, surface.getBoundingClientRect(), placement, view, !fallback]);
    if (snapshot() === last) return;

    const rect = within(view, target);
    const room = roomAround(rect, view);
    style.setProperty('--_max-width', length(view.width - 2 * GAP));
    const side = placement.split('-')[0] as Side;
    const beside = !isVertical(side) && Math.max(room.left, room.right) >= surface.offsetWidth;
    const maxHeight = beside ? view.height : Math.max(room.top, room.bottom, options.minHeight);
    style.maxHeight = length(Math.min(maxHeight, view.height - 2 * GAP));

    const settle = (spot: Spot): void => {
      moveTo(spot, rect, view);
      last = snapshot();
    };
    const { width, height } = view;
    if (fallback) {
      void fallback.placeWithFloatingUi(rect, surface, { width, height }, placement).then(settle);
    } else {
      const rtl = getComputedStyle(surface).direction === 'rtl';
      settle(place(rect, surface.getBoundingClientRect(), view, placement, rtl));
    }
  };

  const update = (): void => {
    frame = requestAnimationFrame(update);
    const { anchor, placement } = options.aim();
    const isElement = anchor instanceof Element;
    const lines = isElement ? linesOf(anchor) : anchor ? [new DOMRect(anchor.x, anchor.y)] : [];
    if (!anchor || !lines.length) {
      if (known) options.onLost();
      return;
    }
    const view = visibleViewport();
    const hasShrunk = view.height < lastView.height || view.width < lastView.width;
    lastView = view;
    if (known?.anchor !== anchor) known = { anchor, line: lineAtPointer(lines) };
    else if (options.followsPointer && lines.length > 1) {
      known.line = lineAtPointer(lines, surface.getBoundingClientRect()) ?? known.line;
    }

    const boxes = isElement ? clipAreasOf(anchor) : [];
    const areas = isElement ? [...boxes, layoutViewport()] : [];
    const inSight = lines.filter((line) => isInside(line, areas));
    // A keyboard that comes up may hide a field until the browser has scrolled to it.
    if (wasInSight && !inSight.length && !hasShrunk) {
      options.onLeave(lines.some((line) => isInside(line, boxes)) ? 'page' : 'box');
      if (isStopped) return;
    }
    wasInSight = !!inSight.length;
    // Not before it has been laid out, or it could not take focus on opening.
    style.visibility = wasInSight || !last || options.hasKeys() ? '' : 'hidden';

    const choices = wasInSight ? inSight : lines;
    const pointed = lines[known.line ?? 0];
    const isSettled = pointed && (lines.length === 1 || known.line !== undefined);
    const line =
      isSettled && choices.includes(pointed) ? pointed : outerLine(choices, view, placement);
    layOut([...areas, view].reduce<DOMRect>(confine, line), view, placement);
    if (hasShrunk) revealActive(surface);
  };

  if (!cssAnchors) void import('./floating-ui.js').then((module) => (fallback = module));
  style.translate = style.visibility = '';
  update();
  return () => {
    isStopped = true;
    cancelAnimationFrame(frame);
  };
}

function within(view: DOMRect, { x, y, width, height }: DOMRect): DOMRect {
  return new DOMRect(x - view.x, y - view.y, width, height);
}

/** The arithmetic of putting a box beside an anchor. It touches no DOM. */

export const PLACEMENTS = [
  'top',
  'top-start',
  'top-end',
  'right',
  'right-start',
  'right-end',
  'bottom',
  'bottom-start',
  'bottom-end',
  'left',
  'left-start',
  'left-end',
] as const;

/** A physical side, and an alignment along it that follows the writing direction. */
export type Placement = (typeof PLACEMENTS)[number];
export type Side = 'top' | 'right' | 'bottom' | 'left';

export interface Point {
  x: number;
  y: number;
}

export interface Dimensions {
  width: number;
  height: number;
}

export interface Spot extends Point {
  side: Side;
}

/** Pixels kept free between the box and its anchor, and between the box and the screen's edge. */
export const GAP = 8;

const OPPOSITE = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' } as const;

export function clamp(min: number, value: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}

export function isVertical(side: Side): boolean {
  return side === 'top' || side === 'bottom';
}

/** How much of the screen a box can use on each side of the anchor. */
export function roomAround(anchor: DOMRect, screen: Dimensions): Record<Side, number> {
  return {
    top: anchor.top - 2 * GAP,
    left: anchor.left - 2 * GAP,
    bottom: screen.height - anchor.bottom - 2 * GAP,
    right: screen.width - anchor.right - 2 * GAP,
  };
}

/** Flips to a side that has room, and shifts along it to stay on the screen. */
export function place(
  anchor: DOMRect,
  box: Dimensions,
  screen: Dimensions,
  placement: Placement,
  rtl: boolean,
): Spot {
  const [wanted, alignment] = placement.split('-') as [Side, string?];
  const room = roomAround(anchor, screen);
  const fitting = [wanted, OPPOSITE[wanted], 'bottom', 'top'].find(
    (each): each is Side =>
      room[each as Side] + 1 > box[isVertical(each as Side) ? 'height' : 'width'],
  );
  const side = fitting ?? (room.top > room.bottom ? 'top' : 'bottom');
  const before = side === 'top' || side === 'left';
  const reversed = rtl && isVertical(side);
  const share = alignment ? +((alignment === 'end') !== reversed) : 0.5;

  const coordinate = (axis: keyof Point, size: keyof Dimensions): number => {
    const min = anchor[axis] - box[size];
    const max = anchor[axis] + anchor[size];
    const onScreen = (value: number): number => clamp(GAP, value, screen[size] - box[size] - GAP);
    if ((axis === 'y') === isVertical(side)) {
      const beside = before ? min - GAP : max + GAP;
      return fitting ? beside : onScreen(beside);
    }
    // It leaves the screen with its anchor rather than lose touch with it.
    return clamp(min, onScreen(anchor[axis] + (anchor[size] - box[size]) * share), max);
  };
  return { side, x: coordinate('x', 'width'), y: coordinate('y', 'height') };
}

/** The arithmetic of moving and resizing a box inside the screen. It touches no DOM. */
import { clamp, type Dimensions, type Point } from '../../overlay/placement.js';

export type Box = Point & Dimensions;

/** The edges and corners, by the compass. */
export const EDGES = ['n', 'e', 's', 'w', 'ne', 'se', 'sw', 'nw'] as const;
export type Edge = (typeof EDGES)[number];

/** Where `box` is once it has moved `by`, as far as the screen allows. */
export function moved(box: Box, by: Point, screen: Dimensions): Point {
  return {
    x: clamp(0, box.x + by.x, screen.width - box.width),
    y: clamp(0, box.y + by.y, screen.height - box.height),
  };
}

/** `box` once `edge` has moved `by`. The opposite edge stays where it is. */
export function resized(
  box: Box,
  edge: Edge,
  by: Point,
  least: Dimensions,
  screen: Dimensions,
): Box {
  const along = (
    axis: keyof Point,
    size: keyof Dimensions,
    near: string,
    far: string,
  ): number[] => {
    let start = box[axis];
    let end = start + box[size];
    if (edge.includes(near)) start = clamp(0, start + by[axis], end - least[size]);
    if (edge.includes(far))
      end = Math.min(Math.max(end + by[axis], start + least[size]), screen[size]);
    return [start, end - start];
  };
  const [x = 0, width = 0] = along('x', 'width', 'w', 'e');
  const [y = 0, height = 0] = along('y', 'height', 'n', 's');
  return { x, y, width, height };
}

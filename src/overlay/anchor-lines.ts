/** Inline text that wraps has a box on each line. The box around them all is mostly not the text. */
import { listen, shared, undoAll } from '../dom/events.js';
import { unshadowed } from '../dom/unshadowed.js';
import { clamp, type Point } from './placement.js';

/** Pixels by which a finger may miss a line. */
const REACH = 12;

let pointer: Point | undefined;

/** Notes where the pointer is, until a key shows that the user has left it. Returns the undo. */
export const watchPointer = /* @__PURE__ */ shared((page: Document) => {
  const note = ({ x, y }: PointerEvent): void => {
    pointer = { x, y };
  };
  const forget = (): void => {
    pointer = undefined;
  };
  return undoAll(
    ...(['pointerover', 'pointermove', 'pointerdown'] as const).map((type) =>
      listen(page, type, note, true),
    ),
    listen(page, 'keydown', forget, true),
    forget,
  );
});

/** The box of each line of `anchor`. Most elements have one, and one that is not rendered has none. */
export function linesOf(anchor: Element): DOMRect[] {
  const element = unshadowed(anchor);
  const pieces = [...element.getClientRects()];
  if (!pieces.length) {
    // An element with `display: contents` has no box, but what it holds may have.
    const range = new Range();
    range.selectNodeContents(anchor);
    return range.getClientRects().length ? [range.getBoundingClientRect()] : [];
  }
  const filled = pieces.filter(({ width, height }) => width && height);
  if (pieces.length === 1 || !filled.length) return [element.getBoundingClientRect()];

  // Markup or a change of direction splits a line into pieces.
  const isHorizontal = getComputedStyle(anchor).writingMode.startsWith('horizontal');
  const [start, end] = isHorizontal ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
  const lines: DOMRect[] = [];
  for (const piece of filled) {
    const line = lines.at(-1);
    const middle = (piece[start] + piece[end]) / 2;
    if (line && middle > line[start] && middle < line[end]) lines.splice(-1, 1, join(line, piece));
    else lines.push(piece);
  }
  return lines;
}

export function join(a: DOMRect, b: DOMRect): DOMRect {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  return new DOMRect(x, y, Math.max(a.right, b.right) - x, Math.max(a.bottom, b.bottom) - y);
}

/** The index of the line under the pointer. One that is in line with `surface` may be going there. */
export function lineAtPointer(lines: DOMRect[], surface?: DOMRect): number | undefined {
  if (!pointer) return undefined;
  const { x, y } = pointer;
  if (surface && x >= surface.left && x <= surface.right) return undefined;
  const distances = lines.map(({ left, right, top, bottom }) =>
    Math.hypot(x - clamp(left, x, right), y - clamp(top, y, bottom)),
  );
  const least = Math.min(...distances);
  return least <= REACH ? distances.indexOf(least) : undefined;
}

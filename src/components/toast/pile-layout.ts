/** Works out where toasts go, and which have no room. It touches no DOM. */

/** A toast as it would lie if it were alone, in pixels from the top left of the screen. */
export interface ToastBox {
  left: number;
  right: number;
  top: number;
  bottom: number;
  /** The edge of the screen that its pile starts from. */
  edge: 'top' | 'bottom';
  /** It keeps its room whatever its age, as the one that has focus must. */
  isPinned?: boolean;
}

export interface Room {
  top: number;
  bottom: number;
  /** The space between two toasts, and the least between a pile and the far edge. */
  gap: number;
}

const sharesColumn = (a: ToastBox, b: ToastBox): boolean => a.left < b.right && b.left < a.right;

/** Piles `boxes` up, the newest at its edge. Returns nothing if they do not all fit. */
function pileUp(boxes: ToastBox[], room: Room): Map<ToastBox, number> | undefined {
  const { gap } = room;
  const shifts = new Map<ToastBox, number>();
  for (const box of boxes.toReversed()) {
    const newer = [...shifts].filter(([other]) => sharesColumn(box, other));
    const inPile = newer.filter(([other]) => other.edge === box.edge);
    const shift =
      box.edge === 'top'
        ? Math.max(0, ...inPile.map(([other, by]) => other.bottom + by + gap - box.top))
        : Math.min(0, ...inPile.map(([other, by]) => other.top + by - gap - box.bottom));
    const [top, bottom] = [box.top + shift - gap, box.bottom + shift + gap];
    const isPushedOut = !!shift && (top < room.top || bottom > room.bottom);
    const collides = newer.some(
      ([other, by]) => top < other.bottom + by && other.top + by < bottom,
    );
    if (isPushedOut || collides) return undefined;
    shifts.set(box, shift);
  }
  return shifts;
}

/**
 * Takes the boxes oldest first, and gives each that has room the pixels to move down by. Piles that
 * would overlap, as two corners do on a narrow screen, become one.
 */
export function layOut(boxes: ToastBox[], room: Room): Map<ToastBox, number> {
  let shifts = new Map<ToastBox, number>();
  const waiting: ToastBox[] = [];
  for (const box of boxes.toSorted((a, b) => +!a.isPinned - +!b.isPinned)) {
    // Or a long toast could wait for ever while short ones pass it.
    const mustWait = waiting.some((other) => other.edge === box.edge && sharesColumn(box, other));
    const isShown = (each: ToastBox): boolean => each === box || shifts.has(each);
    const withBox = mustWait ? undefined : pileUp(boxes.filter(isShown), room);
    if (withBox) shifts = withBox;
    else waiting.push(box);
  }
  return shifts;
}

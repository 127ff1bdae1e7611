/** Tells a pointer that means something from one that only passes: by time, and by direction. */
import type { Point } from './placement.js';

/** Milliseconds that the pointer may rest on its way to an open overlay, before it counts as staying. */
const REST_ON_THE_WAY = 400;
/** Pixels by which that way is widened, for an unsteady hand. */
const SLACK = 8;

/** A finger only ever presses. */
export function canHover(event: PointerEvent): boolean {
  return event.pointerType !== 'touch';
}

/** Whether `point` is in the safe triangle, between `from` and the near side of `box`. */
function isInSafeTriangle(point: Point, from: Point, box: DOMRect): boolean {
  const edge = box.left > from.x ? box.left : box.right;
  const start = from.x - Math.sign(edge - from.x) * SLACK;
  const progress = (point.x - start) / (edge - start);
  const towards = (y: number): number => from.y + (y - from.y) * progress;
  return (
    progress > 0 && point.y >= towards(box.top - SLACK) && point.y <= towards(box.bottom + SLACK)
  );
}

/** Holds what the user seems about to want. There is one such action, and a newer one replaces it. */
export class HoverIntent {
  #timer: number | undefined;
  #lastSeenAt: Point | undefined;
  /** Where the pointer last was on what it has settled on: the tip of the safe triangle. */
  #settledAt: Point | undefined;

  /** Runs `action` once `delay` milliseconds have passed, or at once for 0. */
  after(delay: number, action: () => void): void {
    this.cancel();
    if (delay) this.#timer = setTimeout(action, delay);
    else action();
  }

  cancel(): void {
    clearTimeout(this.#timer);
  }

  /** Whether a `pointermove` is one. WebKit also fires it when content scrolls under the pointer. */
  hasMoved(event: PointerEvent): boolean {
    const last = this.#lastSeenAt;
    this.#lastSeenAt = { x: event.x, y: event.y };
    return canHover(event) && (event.x !== last?.x || event.y !== last.y);
  }

  /**
   * Calls `settle` for what the pointer is over. If the pointer is heading for `goal`, an open
   * overlay beside it, the call waits for the pointer to rest.
   */
  settleUnlessHeadingFor(goal: DOMRect | undefined, { x, y }: Point, settle: () => void): void {
    if (goal && this.#settledAt && isInSafeTriangle({ x, y }, this.#settledAt, goal)) {
      this.after(REST_ON_THE_WAY, settle);
    } else {
      this.#settledAt = { x, y };
      settle();
    }
  }
}

/** Milliseconds after one overlay of a group has closed in which the next needs no delay. */
const STAYS_WARM = 400;

interface Member {
  readonly open: boolean;
  show(): void;
  close(): void;
}

/** Overlays that open one at a time, and with no delay once the user has waited for the first. */
export class HoverGroup {
  #current: Member | undefined;
  #warmUntil = 0;

  get isWarm(): boolean {
    return !!this.#current || performance.now() < this.#warmUntil;
  }

  /** Shows `overlay` in place of the one that is open. */
  show(overlay: Member): void {
    if (this.#current !== overlay) this.#current?.close();
    overlay.show();
    if (overlay.open) this.#current = overlay;
  }

  /** Call it when `overlay` has closed. */
  release(overlay: Member): void {
    if (this.#current !== overlay) return;
    this.#current = undefined;
    this.#warmUntil = performance.now() + STAYS_WARM;
  }
}

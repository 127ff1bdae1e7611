/** What tooltips share: the user's interest opens one at a time, and the next one needs no wait. */
import type { Overlay } from '../../overlay/overlay.js';

/** For this many milliseconds after one tooltip has closed, the next one shows at once. */
const WARM = 400;

let current: Overlay | undefined;
let warmUntil = 0;

export function isWarm(): boolean {
  return !!current || performance.now() < warmUntil;
}

export function takeTurn(tooltip: Overlay): void {
  if (current !== tooltip) current?.close();
  tooltip.show();
  if (tooltip.open) current = tooltip;
}

export function endTurn(tooltip: Overlay): void {
  if (current !== tooltip) return;
  current = undefined;
  warmUntil = performance.now() + WARM;
}

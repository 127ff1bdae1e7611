/** Holds back the toasts that `toast()` makes until there is room, and removes them afterwards. */
import { whenBodyExists } from '../../dom/page.js';
import { isHoisted } from '../../overlay/hoist.js';
import type { Overlay } from '../../overlay/overlay.js';

const MOST_AT_ONCE = 5;
const MOST_WAITING = 1000;

const waiting = new Set<Overlay>();
const showing = new Set<Overlay>();

function showNext(): void {
  for (const toast of waiting) {
    if (showing.size >= MOST_AT_ONCE) return;
    waiting.delete(toast);
    showing.add(toast);
    document.body.append(toast);
    toast.show();
    if (!toast.open) leaveQueue(toast);
  }
}

export function joinQueue(toast: Overlay): void {
  if (waiting.size >= MOST_WAITING)
    throw new RangeError('toast(): 1,000 toasts are waiting already');
  waiting.add(toast);
  whenBodyExists(showNext);
}

/** Those that are waiting or shown. One that has lost its modal is about to be put back. */
export function queuedToasts(): Overlay[] {
  const isShown = (toast: Overlay): boolean =>
    toast.open && (toast.isConnected || isHoisted(toast));
  return [...waiting, ...[...showing].filter(isShown)];
}

export function isFromQueue(toast: Overlay): boolean {
  return showing.has(toast);
}

export function stopWaiting(toast: Overlay): void {
  waiting.delete(toast);
}

export function leaveQueue(toast: Overlay): void {
  if (!showing.delete(toast)) return;
  toast.remove();
  showNext();
}

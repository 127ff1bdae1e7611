/** The ways in which a user asks for a context menu: the other button, a key, or a long press. */
import { activeElement } from '../../dom/composed-tree.js';
import { listen, undoAll } from '../../dom/events.js';
import { unshadowed } from '../../dom/unshadowed.js';
import type { Anchor } from '../../overlay/position.js';

/** Milliseconds that a finger rests. A little longer than Android's own long press. */
const LONG_PRESS = 600;
/** Pixels that it may slip meanwhile. */
const SLIP = 10;

/** Calls `open` with the place for the menu, and the element that it is about. Returns the undo. */
export function onContextRequest(
  area: HTMLElement,
  menu: HTMLElement,
  open: (at: Anchor, target: Element) => void,
): () => void {
  let stopWaiting: (() => void) | undefined;

  /** An area inside this one, or the page's own script, may have answered already. */
  const isOurs = (event: Event): boolean =>
    !event.defaultPrevented && !event.composedPath().includes(menu);

  const onMenu = (event: MouseEvent | KeyboardEvent): void => {
    stopWaiting?.();
    if (!isOurs(event)) return;
    event.preventDefault();
    const point = event instanceof MouseEvent ? { x: event.x, y: event.y } : undefined;
    open(point ?? activeElement() ?? area, event.target as Element);
  };

  // macOS has no such key of its own, and elsewhere the event's point may be far from focus.
  const onKey = (event: KeyboardEvent): void => {
    if (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)) onMenu(event);
  };

  // iOS fires no `contextmenu`.
  const onPress = (down: PointerEvent): void => {
    stopWaiting?.();
    if (down.pointerType !== 'touch' || !isOurs(down)) return;
    const [target] = down.composedPath();
    const { clientX, clientY } = down;
    const timer = setTimeout(() => {
      const init = { bubbles: true, cancelable: true, composed: true, clientX, clientY };
      if (unshadowed(target)?.dispatchEvent(new MouseEvent('contextmenu', init))) return;
      // Or lifting the finger would also be a tap.
      stopWaiting = listen(area, 'touchend', (event) => {
        event.preventDefault();
      });
    }, LONG_PRESS);
    const stop = undoAll(
      () => {
        clearTimeout(timer);
      },
      listen(area, 'pointermove', ({ x, y }) => {
        if (Math.hypot(x - clientX, y - clientY) > SLIP) stop();
      }),
      listen(area, 'pointerup', () => {
        stop();
      }),
      listen(area, 'pointercancel', () => {
        stop();
      }),
    );
    stopWaiting = stop;
  };

  return undoAll(
    listen(area, 'contextmenu', onMenu),
    listen(area, 'keydown', onKey),
    listen(area, 'pointerdown', onPress),
    () => stopWaiting?.(),
  );
}

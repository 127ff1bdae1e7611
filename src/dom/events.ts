import { unshadowed } from './unshadowed.js';

/** Adds a listener and returns the function that removes it. */
export function listen<Type extends keyof DocumentEventMap>(
  target: EventTarget,
  type: Type,
  listener: (event: DocumentEventMap[Type]) => void,
  capture?: boolean,
): () => void {
  unshadowed(target).addEventListener(type, listener as EventListener, capture);
  return () => {
    unshadowed(target).removeEventListener(type, listener as EventListener, capture);
  };
}

/** WebKitGTK has no `key` for Shift+Tab. */
export function isTab({ key, code }: KeyboardEvent): boolean {
  return key === 'Tab' || code === 'Tab';
}

/** Whether a key is an input method's. Safari sends the one that ends a composition after its end. */
export function isComposing(event: KeyboardEvent): boolean {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- the only mark that this key has
  return event.isComposing || event.keyCode === 229;
}

/** Whether a click on a link asks for something else than to follow it here, such as a new window. */
export function isModifiedClick(event: MouseEvent): boolean {
  return !!event.button || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
}

/** A `mousedown` listener for what is pressed while focus stays where it is. */
export function keepFocus(event: Event): void {
  event.preventDefault();
}

/** Combines several undo functions into one. */
export function undoAll(...undos: (() => void)[]): () => void {
  return () => {
    for (const undo of undos) undo();
  };
}

/**
 * Lets many elements share one set of listeners per target: `start` runs for the target's first
 * user, and its undo once the last user has left.
 */
export function shared<T extends object>(
  start: (target: T) => () => void,
): (target: T) => () => void {
  const running = new WeakMap<T, { users: number; stop: () => void }>();
  return (target) => {
    const entry = running.get(target) ?? { users: 0, stop: start(target) };
    running.set(target, entry);
    entry.users++;
    return () => {
      if (--entry.users) return;
      running.delete(target);
      entry.stop();
    };
  };
}

/**
 * Runs `action` as the browser runs a default action: after the event's last listener, also if
 * propagation was stopped, and not if it was cancelled. Call it from a capture listener.
 */
export function defaultAction(event: Event, action: () => void): void {
  const path = event.bubbles ? event.composedPath() : event.composedPath().slice(0, 1);
  const finish = (): void => {
    stop();
    clearTimeout(timer);
    if (!event.defaultPrevented) action();
  };
  const stop = undoAll(
    ...path.map((node) =>
      listen(node, event.type as keyof DocumentEventMap, (seen) => {
        // eslint-disable-next-line @typescript-eslint/no-deprecated -- the only way to read the flag
        if (seen === event && (event.cancelBubble || node === path.at(-1))) finish();
      }),
    ),
  );
  // After stopImmediatePropagation() none of those listeners runs.
  const timer = setTimeout(finish);
}

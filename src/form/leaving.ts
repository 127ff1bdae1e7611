import { listen, undoAll } from '../dom/events.js';

/**
 * Calls back when focus has left `host`. If a press took it away, that waits for the release: a
 * message that appeared any sooner would push the pressed button out from under the pointer.
 * Returns the function that stops listening.
 */
export function afterLeaving(host: HTMLElement, callback: () => void): () => void {
  let pressing = false;
  let left = false;
  const settle = (): void => {
    if (left && !pressing) callback();
  };
  const onRelease = (): void => {
    pressing = false;
    settle();
  };
  return undoAll(
    listen(host, 'focusout', (event: FocusEvent) => {
      left = !host.contains(event.relatedTarget as Node | null);
      settle();
    }),
    listen(window, 'mousedown', () => (pressing = true), true),
    // A press that opens a native menu or starts a drag has no mouseup.
    ...(['mouseup', 'dragend', 'keydown'] as const).map((type) =>
      listen(window, type, onRelease, true),
    ),
  );
}

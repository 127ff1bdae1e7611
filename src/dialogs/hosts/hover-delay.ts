/** Waits for the user to rest on an element, before a peek at it is shown. */
import { activeElement, contains } from '../../dom/composed-tree.js';
import { listen, undoAll } from '../../dom/events.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { isReturningFocus } from '../../overlay/layer-stack.js';
import type { DialogRef } from '../ref.js';

/** The peek that each anchor has or waits for. Hover and focus may both ask for one. */
const peeks = new WeakMap<Element, DialogRef>();

/** Anchors that are being pressed. In Firefox, focus comes before `:active`. */
const pressed = new WeakSet<Element>();

const hasKeyboardFocus = (anchor: Element): boolean =>
  contains(anchor, activeElement()) && !!unshadowed(activeElement())?.matches(':focus-visible');

/** Resolves to whether the user is still at `anchor` after `delay`. If not, it ends `dialog`. */
export function afterRest(anchor: HTMLElement, delay: number, dialog: DialogRef): Promise<boolean> {
  const { signal } = dialog;
  const giveUp = (): void => {
    dialog.abort('dismiss');
  };
  const isServed = peeks.get(anchor)?.signal.aborted === false;
  const isPressed = pressed.has(anchor) || unshadowed(anchor).matches(':defined:active');
  if (isServed || isPressed || isReturningFocus()) {
    giveUp();
    return Promise.resolve(false);
  }

  peeks.set(anchor, dialog);
  return new Promise((resolve) => {
    const waiting = new AbortController();
    const end = (): void => {
      clearTimeout(timer);
      waiting.abort();
      resolve(!signal.aborted);
    };
    const giveUpIfLeft = (): void => {
      if (!unshadowed(anchor).matches(':defined:hover') && !hasKeyboardFocus(anchor)) giveUp();
    };
    const onPress = (): void => {
      pressed.add(anchor);
      // Not on the anchor, which the press may take off the page.
      const release = (): void => {
        pressed.delete(anchor);
        stop();
      };
      const stop = undoAll(
        listen(window, 'pointerup', release, true),
        listen(window, 'pointercancel', release, true),
      );
      giveUp();
    };
    const timer = setTimeout(() => {
      giveUpIfLeft();
      end();
    }, delay);
    const whileWaiting = { signal: waiting.signal };
    signal.addEventListener('abort', end, whileWaiting);
    // A finger is always pressing, so it never gets a peek.
    unshadowed(anchor).addEventListener('pointerdown', onPress, whileWaiting);
    unshadowed(anchor).addEventListener('focusout', giveUpIfLeft, whileWaiting);
    unshadowed(anchor).addEventListener(
      'pointerleave',
      () => {
        if (!hasKeyboardFocus(anchor)) giveUp();
      },
      whileWaiting,
    );
  });
}

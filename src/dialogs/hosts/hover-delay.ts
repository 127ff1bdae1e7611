/** Waits for the user to rest on an element, before a peek at it is shown. */
import { listen, undoAll } from '../../dom/events.js';
import { matches } from '../../dom/unshadowed.js';
import { hasKeyboardFocus, Interest, isHovered } from '../../overlay/interest.js';
import { isReturningFocus } from '../../overlay/layer-stack.js';
import type { DialogRef } from '../ref.js';

/** The peek that each anchor has or waits for. Hover and focus may both ask for one. */
const peeks = new WeakMap<Element, DialogRef>();

/** Anchors that are being pressed. In Firefox, focus comes before `:active`. */
const pressed = new WeakSet<Element>();

function markUntilReleased(anchor: Element): void {
  const release = (): void => {
    pressed.delete(anchor);
    stopListening();
  };
  // Not on the anchor, which the press may take off the page.
  const stopListening = undoAll(
    listen(window, 'pointerup', release, true),
    listen(window, 'pointercancel', release, true),
  );
  pressed.add(anchor);
}

/** Focus that comes from a press, or from a dialog that closes, asks for no peek. */
function canPeekAt(anchor: Element): boolean {
  const hasPeek = peeks.get(anchor)?.signal.aborted === false;
  const isPressed = pressed.has(anchor) || matches(anchor, ':defined:active');
  return !hasPeek && !isPressed && !isReturningFocus();
}

/** Resolves to whether the user is still at `anchor` after `delay`. If not, it ends `dialog`. */
export function waitForInterest(
  anchor: HTMLElement,
  delay: number,
  dialog: DialogRef,
): Promise<boolean> {
  const { signal } = dialog;
  const dismiss = (): void => {
    dialog.abort('dismiss');
  };
  if (!canPeekAt(anchor)) dismiss();
  if (signal.aborted) return Promise.resolve(false);

  peeks.set(anchor, dialog);
  return new Promise((resolve) => {
    const finish = (): void => {
      interest.stop();
      resolve(!signal.aborted);
    };
    const interest = new Interest(anchor, {
      hoverDelay: () => delay,
      focusDelay: delay,
      onGain() {
        // The user may never have been there: a script can open a peek at any time.
        if (!isHovered(anchor) && !hasKeyboardFocus(anchor)) dismiss();
        finish();
      },
      onLoss: dismiss,
      // A finger is always pressing, so it never gets a peek.
      onPress() {
        markUntilReleased(anchor);
        dismiss();
      },
    });
    signal.addEventListener('abort', finish);
    interest.startWaiting();
  });
}

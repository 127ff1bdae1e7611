/** The ways in which a user's interest in a trigger opens an overlay. Each returns its undo. */
import { activeElement, contains } from '../dom/composed-tree.js';
import { listen, undoAll } from '../dom/events.js';
import { unshadowed } from '../dom/unshadowed.js';
import { isReturningFocus } from './layer-stack.js';
import { topModal } from './layers.js';
import type { Overlay } from './overlay.js';

/** Milliseconds that the pointer gets to cross from the trigger to the overlay, or back. */
const GRACE = 150;

export interface InterestOptions {
  /** Milliseconds that the pointer must rest on the trigger. Without it, hovering does nothing. */
  delay?: () => number;
  /** Opens the overlay, if more is needed than `show()`. */
  show?: () => void;
}

/**
 * Keeps `overlay` open while the pointer or focus is on it or on its trigger. With a `delay`, only
 * keyboard focus counts, and a finger never does: a tap is for the trigger's own action.
 */
export function openOnInterest(
  overlay: Overlay,
  trigger: HTMLElement,
  { delay, show = overlay.show.bind(overlay) }: InterestOptions,
): () => void {
  let timer: number | undefined;
  let hovered = false;
  let focused = false;
  let pressed = false;

  const later = (action: () => void, wait: number): void => {
    clearTimeout(timer);
    if (wait) timer = setTimeout(action, wait);
    else action();
  };
  // WebKit fires no `pointerleave` when a modal opens over a resting pointer.
  const showIfReachable = (): void => {
    if (contains(topModal()?.host ?? document, trigger)) show();
  };
  const closeIfLeft = (): void => {
    const held = focused || contains(overlay, activeElement());
    if (!hovered && !held) overlay.close();
  };

  const onEnter = (event: PointerEvent): void => {
    if (!delay || event.pointerType === 'touch') return;
    hovered = true;
    clearTimeout(timer);
    if (event.currentTarget === trigger && !event.buttons) later(showIfReachable, delay());
  };
  const onLeave = (event: PointerEvent): void => {
    // A finger leaves before its tap moves focus.
    if (event.pointerType === 'touch') return;
    hovered = pressed = false;
    if (delay) later(closeIfLeft, overlay.open ? GRACE : 0);
  };
  const onPress = (): void => {
    pressed = true;
    if (delay) focused = false;
    clearTimeout(timer);
  };
  const onPressEnd = (): void => {
    pressed = false;
  };
  const onFocus = (): void => {
    // A text field matches :focus-visible after a click too.
    focused = !delay || (!pressed && !!unshadowed(activeElement())?.matches(':focus-visible'));
    if (isReturningFocus()) focused &&= overlay.open;
    else if (focused) later(show, 0);
  };
  const onBlur = (event: FocusEvent): void => {
    const next = event.relatedTarget as Node | null;
    focused = false;
    if (!hovered && !contains(overlay, next) && !contains(trigger, next)) {
      // A press inside the overlay may focus nothing, so wait until focus has settled.
      later(closeIfLeft, next ? 0 : 1);
    }
  };

  return undoAll(
    listen(trigger, 'pointerdown', onPress),
    listen(trigger, 'click', onPressEnd),
    listen(trigger, 'pointercancel', onPressEnd),
    listen(trigger, 'focusin', onFocus),
    ...[trigger, overlay].flatMap((element) => [
      listen(element, 'pointerenter', onEnter),
      listen(element, 'pointerleave', onLeave),
      listen(element, 'focusout', onBlur),
    ]),
    () => {
      clearTimeout(timer);
      // A trigger that is taken away fires no event to say that the user has left it.
      if (hovered || focused) overlay.close();
    },
  );
}

/** The user's interest in a trigger, shown by hover or by focus. Tooltips, popovers and peeks open on it. */
import { activeElement, contains } from '../dom/composed-tree.js';
import { listen, undoAll } from '../dom/events.js';
import { matches } from '../dom/unshadowed.js';
import { canHover, HoverIntent } from './hover-intent.js';
import { isReturningFocus } from './layer-stack.js';
import { topModal } from './layers.js';
import type { Overlay } from './overlay.js';

/** Milliseconds that the pointer gets to cross from the trigger to the overlay, or back. */
const GRACE = 150;

export interface InterestOptions {
  /**
   * Milliseconds that the pointer must rest on the trigger. With it, only keyboard focus counts,
   * and a finger never does. Without it, any focus counts and hovering does nothing.
   */
  hoverDelay?: (() => number) | undefined;
  /** Milliseconds that focus must rest on the trigger. */
  focusDelay?: number;
  /** What the interest opens. The pointer and focus may move on to it. */
  overlay?: Overlay;
  onGain(by: 'pointer' | 'focus'): void;
  /** Neither the pointer nor focus is on the trigger or the overlay any more. */
  onLoss(): void;
  /** The trigger is pressed, which ends the wait. */
  onPress?(): void;
}

/** A bare `:hover` matches only links on a page in quirks mode. */
export function isHovered(element: Element): boolean {
  return matches(element, ':defined:hover');
}

export function hasKeyboardFocus(element: Element): boolean {
  return contains(element, activeElement()) && matches(activeElement(), ':focus-visible');
}

/** Follows the pointer and focus on one trigger, from its construction until `stop()`. */
export class Interest {
  readonly #trigger: HTMLElement;
  readonly #options: InterestOptions;
  readonly #intent = new HoverIntent();
  readonly #stopListening: () => void;
  #isHovered = false;
  #isFocused = false;
  #isPressed = false;

  constructor(trigger: HTMLElement, options: InterestOptions) {
    this.#trigger = trigger;
    this.#options = options;
    const onPressEnd = (): void => {
      this.#isPressed = false;
    };
    this.#stopListening = undoAll(
      listen(trigger, 'pointerdown', this.#onPress),
      listen(trigger, 'click', onPressEnd),
      listen(trigger, 'pointercancel', onPressEnd),
      listen(trigger, 'focusin', this.#onFocus),
      ...(options.overlay ? [trigger, options.overlay] : [trigger]).flatMap((element) => [
        listen(element, 'pointerenter', this.#onEnter),
        listen(element, 'pointerleave', this.#onLeave),
        listen(element, 'focusout', this.#onBlur),
      ]),
    );
  }

  /** Whether the pointer or focus has come, and has not left. */
  get isUserThere(): boolean {
    return this.#isHovered || this.#isFocused;
  }

  /** Starts the wait for a user whose pointer or focus came before it listened. */
  startWaiting(): void {
    this.#isFocused = hasKeyboardFocus(this.#trigger);
    // Not `:hover` alone, which may lag behind `pointerenter`.
    this.#isHovered = !this.#isFocused || isHovered(this.#trigger);
    this.#waitFor(this.#isFocused ? 'focus' : 'pointer');
  }

  stop(): void {
    this.#stopListening();
    this.#intent.cancel();
  }

  /** While focus is being waited for, the pointer's coming and going changes nothing. */
  get #waitsForFocus(): boolean {
    return this.#isFocused && !!this.#options.focusDelay;
  }

  #waitFor(by: 'pointer' | 'focus'): void {
    const delay = by === 'focus' ? this.#options.focusDelay : this.#options.hoverDelay?.();
    this.#intent.after(delay ?? 0, () => {
      this.#options.onGain(by);
    });
  }

  #checkForLoss(delay: number): void {
    this.#intent.after(delay, () => {
      if (!this.isUserThere && !this.#isInOverlay(activeElement())) this.#options.onLoss();
    });
  }

  #isInOverlay(node: Node | null): boolean {
    const { overlay } = this.#options;
    return !!overlay && contains(overlay, node);
  }

  readonly #onEnter = (event: PointerEvent): void => {
    if (!this.#options.hoverDelay || !canHover(event)) return;
    this.#isHovered = true;
    if (this.#waitsForFocus) return;
    if (event.currentTarget === this.#trigger && !event.buttons) this.#waitFor('pointer');
    else this.#intent.cancel();
  };

  readonly #onLeave = (event: PointerEvent): void => {
    // A finger leaves before its tap moves focus.
    if (!canHover(event)) return;
    this.#isHovered = this.#isPressed = false;
    const { hoverDelay, overlay } = this.#options;
    if (hoverDelay && !this.#waitsForFocus) this.#checkForLoss(overlay?.open ? GRACE : 0);
  };

  readonly #onPress = (): void => {
    this.#isPressed = true;
    if (this.#options.hoverDelay) this.#isFocused = false;
    this.#intent.cancel();
    this.#options.onPress?.();
  };

  readonly #onFocus = (): void => {
    const { hoverDelay, overlay } = this.#options;
    // A text field matches `:focus-visible` after a click too.
    const isByKeyboard = !this.#isPressed && matches(activeElement(), ':focus-visible');
    this.#isFocused = !hoverDelay || isByKeyboard;
    if (isReturningFocus()) this.#isFocused &&= !!overlay?.open;
    else if (this.#isFocused) this.#waitFor('focus');
  };

  readonly #onBlur = (event: FocusEvent): void => {
    const next = event.relatedTarget as Node | null;
    this.#isFocused = false;
    if (this.#isHovered || this.#isInOverlay(next) || contains(this.#trigger, next)) return;
    // A press inside the overlay may focus nothing, so wait until focus has settled.
    this.#checkForLoss(next ? 0 : 1);
  };
}

/**
 * Keeps `overlay` open while the user is interested in it or in its trigger. `show` opens it, if
 * that takes more than its own method. Returns the undo.
 */
export function openOnInterest(
  overlay: Overlay,
  trigger: HTMLElement,
  {
    hoverDelay,
    show = overlay.show.bind(overlay),
  }: Pick<InterestOptions, 'hoverDelay'> & { show?: () => void },
): () => void {
  const interest = new Interest(trigger, {
    overlay,
    hoverDelay,
    onGain(by) {
      // WebKit fires no `pointerleave` when a modal opens over a resting pointer.
      if (by === 'focus' || contains(topModal()?.host ?? document, trigger)) show();
    },
    onLoss() {
      overlay.close();
    },
  });
  return () => {
    interest.stop();
    // A trigger that is taken away fires no event to say that the user has left it.
    if (interest.isUserThere) overlay.close();
  };
}

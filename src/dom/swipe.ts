/** Swipe to dismiss, with a finger or a pen. */
import { ancestors } from './composed-tree.js';
import { listen, undoAll } from './events.js';
import { trackDrag } from './track-drag.js';
import { matches, unshadowed } from './unshadowed.js';

export type SwipeDirection = 'up' | 'down' | 'left' | 'right';

export interface SwipeOptions {
  /** The ways that it can leave, asked at each gesture. With none, it stays put. */
  directions: () => readonly SwipeDirection[];
  /** Asks for it to close. It springs back unless the swipe's undo is called by the next frame. */
  dismiss: () => void;
}

/** Pixels that a press moves before it has a direction. Browsers start to scroll a little later. */
const SLOP = 8;
/** A swipe is far at this share of the element's size. */
const FAR = 0.4;
/** A swipe is fast at this many pixels per millisecond, over at least `FLICK` pixels. */
const FAST = 0.5;
const FLICK = 24;
/** The milliseconds before the release over which speed is measured. */
const SPEED_WINDOW = 100;

const KEEPS_DRAGS =
  'input:not([type=checkbox],[type=radio],[type=button],[type=submit],[type=reset]),' +
  'textarea,select,:read-write,[role=slider],[draggable=true],dialog,[popover]';

const isVertical = (direction: SwipeDirection): boolean =>
  direction === 'up' || direction === 'down';
const signOf = (direction: SwipeDirection): number =>
  direction === 'down' || direction === 'right' ? 1 : -1;

function directionOf(x: number, y: number): SwipeDirection {
  if (Math.abs(y) > Math.abs(x)) return y > 0 ? 'down' : 'up';
  return x > 0 ? 'right' : 'left';
}

/** Whether a finger that moves in `direction` would scroll `box`. */
function canScroll(box: Element, direction: SwipeDirection): boolean {
  const style = getComputedStyle(box);
  const vertical = isVertical(direction);
  if (!/auto|scroll/.test(vertical ? style.overflowY : style.overflowX)) return false;
  const view = unshadowed(box);
  const range = vertical
    ? view.scrollHeight - view.clientHeight
    : view.scrollWidth - view.clientWidth;
  const position = vertical ? view.scrollTop : view.scrollLeft;
  // A box that starts at its bottom or right counts from there, in negative numbers.
  const isReversed = vertical
    ? style.flexDirection === 'column-reverse'
    : (style.direction === 'rtl') !== (style.flexDirection === 'row-reverse');
  const before = isReversed ? range + position : position;
  return (signOf(direction) > 0 ? before : range - before) >= 1;
}

/** Whether a drag from `target` is for the content: a field, a map, selected text, or scrolling. */
function isForContent(element: Element, target: Element, direction: SwipeDirection): boolean {
  const path = ancestors(target);
  const boxes = path.slice(0, path.indexOf(element) + 1).filter((node) => node instanceof Element);
  const hasOwnGestures = (box: Element): boolean =>
    unshadowed(box).getRootNode() !== element.getRootNode() &&
    !/auto|manipulation/.test(getComputedStyle(box).touchAction);
  const selection = getSelection();
  return (
    (selection?.type === 'Range' && selection.containsNode(target, true)) ||
    boxes.some((box) => canScroll(box, direction)) ||
    boxes.some((box) => box !== element && (matches(box, KEEPS_DRAGS) || hasOwnGestures(box)))
  );
}

/** Moves an element by animations, which add to its own `translate` and leave its styles alone. */
class Offset {
  readonly #element: HTMLElement;
  readonly #direction: SwipeDirection;
  #animation: Animation | undefined;
  #distance = 0;

  constructor(element: HTMLElement, direction: SwipeDirection) {
    this.#element = element;
    this.#direction = direction;
  }

  get size(): number {
    return isVertical(this.#direction) ? this.#element.offsetHeight : this.#element.offsetWidth;
  }

  hold(distance: number): void {
    this.#move(distance, { fill: 'forwards' });
  }

  /** Lets go, over as long as the element's own way in and out takes. */
  glide(distance: number): void {
    const seconds = matchMedia('(prefers-reduced-motion)').matches
      ? 0
      : parseFloat(getComputedStyle(this.#element).animationDuration) || 0;
    this.#move(distance, { duration: seconds * 1000, easing: 'ease-out' });
  }

  #move(distance: number, timing: KeyframeAnimationOptions): void {
    const translate = [this.#distance, distance].map(
      (each) => `${isVertical(this.#direction) ? '0 ' : ''}${each * signOf(this.#direction)}px`,
    );
    this.#distance = distance;
    this.#animation?.cancel();
    this.#animation = this.#element.animate({ translate }, { ...timing, composite: 'add' });
  }
}

/**
 * Lets `element` follow a finger or a pen, and dismisses it after a far or fast swipe. Call the
 * undo as it closes: it then leaves the way that it was swiped.
 *
 * A pen that sends no touch events needs a `touch-action` on the parts that it may drag.
 */
export function swipeToDismiss(
  element: HTMLElement,
  { directions, dismiss }: SwipeOptions,
): () => void {
  /** A press that has no direction yet. */
  let press: { down: PointerEvent; target: Element } | undefined;
  let offset: Offset | undefined;

  const springBack = (): void => {
    offset?.glide(0);
    offset = undefined;
  };

  const follow = (down: PointerEvent, first: PointerEvent, direction: SwipeDirection): void => {
    const own = (offset = new Offset(element, direction));
    const distanceOf = ({ x, y }: PointerEvent): number =>
      Math.max(0, (isVertical(direction) ? y - down.y : x - down.x) * signOf(direction));
    let recent = [down];
    const onMove = (move: PointerEvent): void => {
      recent = [...recent.filter((each) => move.timeStamp - each.timeStamp < SPEED_WINDOW), move];
      if (offset === own) own.hold(distanceOf(move));
    };
    onMove(first);
    trackDrag(first, onMove, (end) => {
      if (offset !== own) return;
      if (end.type === 'pointerup') {
        onMove(end);
        const [from = end] = recent;
        const distance = distanceOf(end);
        const speed = (distance - distanceOf(from)) / (end.timeStamp - from.timeStamp || 1);
        const isFar = distance > own.size * FAR && speed > -FAST;
        if (isFar || (distance > FLICK && speed > FAST)) dismiss();
      }
      requestAnimationFrame(() => {
        if (offset === own) springBack();
      });
    });
  };

  const onDown = (down: PointerEvent): void => {
    // A second finger makes it a pinch, and on a page that is pinched larger a drag pans.
    springBack();
    const isZoomed = (visualViewport?.scale ?? 1) > 1.01;
    const canSwipe = /touch|pen/.test(down.pointerType) && down.isPrimary && !down.button;
    press = canSwipe && !isZoomed ? { down, target: down.composedPath()[0] as Element } : undefined;
  };

  const onFirstMoves = (move: PointerEvent): void => {
    if (move.pointerId !== press?.down.pointerId) return;
    const { down, target } = press;
    const [x, y] = [move.x - down.x, move.y - down.y];
    if (move.buttons && Math.hypot(x, y) < SLOP) return;
    press = undefined;
    const direction = directionOf(x, y);
    const box = element.getBoundingClientRect();
    // A press on a dialog's backdrop has the dialog as its target.
    const isInside =
      down.x >= box.left && down.x <= box.right && down.y >= box.top && down.y <= box.bottom;
    if (!move.buttons || !isInside || down.defaultPrevented) return;
    if (directions().includes(direction) && !isForContent(element, target, direction))
      follow(down, move, direction);
  };

  return undoAll(
    listen(element, 'pointerdown', onDown),
    listen(element, 'pointermove', onFirstMoves),
    // Or the browser takes the pointer away to scroll. `touch-action` cannot say "unless scrolled".
    listen(element, 'touchmove', (event) => {
      if (offset && event.cancelable) event.preventDefault();
    }),
    () => {
      offset?.glide(offset.size);
      offset = undefined;
    },
  );
}

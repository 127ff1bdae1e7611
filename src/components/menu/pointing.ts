/** Has a menu follow the pointer, and forgive a diagonal path to a submenu. */
import { activeElement, contains } from '../../dom/composed-tree.js';
import { listen, undoAll } from '../../dom/events.js';
import type { Point } from '../../overlay/placement.js';
import { isItem, isMenu, itemsOf, type Item, type Menu } from './structure.js';

/** Milliseconds on an item before its submenu opens. */
const OPEN_AFTER = 100;
/** Milliseconds that the pointer may rest on another item on its way to a submenu. */
const PATIENCE = 400;
/** Pixels by which the path to a submenu is widened, for an unsteady hand. */
const SLACK = 8;

/** Whether `point` is in the triangle between `from` and the near edge of `box`. */
function isOnTheWay(point: Point, from: Point, box: DOMRect): boolean {
  const edge = box.left > from.x ? box.left : box.right;
  const start = from.x - Math.sign(edge - from.x) * SLACK;
  const progress = (point.x - start) / (edge - start);
  const towards = (y: number): number => from.y + (y - from.y) * progress;
  return (
    progress > 0 && point.y >= towards(box.top - SLACK) && point.y <= towards(box.bottom + SLACK)
  );
}

/** Returns the undo. */
export function followPointing(menu: Menu, surface: HTMLElement): () => void {
  let timer: number | undefined;
  let pointedAt: Item | undefined;
  let last: Point | undefined;
  /** Where the pointer last was on the item that it has settled on. */
  let from: Point | undefined;

  const settleOn = (item: Item): void => {
    clearTimeout(timer);
    pointedAt = item;
    item.focus({ preventScroll: true, focusVisible: false });
    if (item.submenu && !item.disabled) {
      timer = setTimeout(() => {
        if (contains(item, activeElement())) item.submenu?.show();
      }, OPEN_AFTER);
    }
  };

  const onMove = (event: PointerEvent): void => {
    const point = { x: event.x, y: event.y };
    // WebKit reports a move when the menu scrolls under a resting pointer.
    const moved = point.x !== last?.x || point.y !== last.y;
    last = point;
    if (event.pointerType === 'touch' || !moved) return;
    const nearest = event.composedPath().find((node) => isItem(node) || isMenu(node));
    const items = itemsOf(menu);
    const item = items.find((each) => each === nearest);
    if (!item) {
      // It has arrived in the submenu.
      if (nearest !== menu) clearTimeout(timer);
      return;
    }
    const open = items.find(({ submenu }) => submenu?.open);
    if (open?.submenu && item !== open && from && isOnTheWay(point, from, open.submenu.bounds)) {
      clearTimeout(timer);
      timer = setTimeout(settleOn, PATIENCE, item);
      return;
    }
    from = point;
    if (item === open || item !== pointedAt || !contains(item, activeElement())) settleOn(item);
  };

  return undoAll(
    listen(surface, 'pointermove', onMove),
    listen(surface, 'pointerleave', () => {
      clearTimeout(timer);
      pointedAt = undefined;
    }),
    () => {
      clearTimeout(timer);
    },
  );
}

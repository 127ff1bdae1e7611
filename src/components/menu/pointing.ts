/** Has a menu's focus follow the pointer, and opens the submenu of the item that it rests on. */
import { activeElement, contains } from '../../dom/composed-tree.js';
import { listen, undoAll } from '../../dom/events.js';
import { HoverIntent } from '../../overlay/hover-intent.js';
import { isItem, isMenu, itemsOf, type Item, type Menu } from './structure.js';

/** Milliseconds on an item before its submenu opens. */
const SUBMENU_DELAY = 100;

/** Returns the undo. */
export function followPointing(menu: Menu, surface: HTMLElement): () => void {
  const intent = new HoverIntent();
  let pointedAt: Item | undefined;

  const pointAt = (item: Item): void => {
    intent.cancel();
    pointedAt = item;
    item.focus({ preventScroll: true, focusVisible: false });
    if (!item.submenu || item.disabled) return;
    intent.after(SUBMENU_DELAY, () => {
      if (contains(item, activeElement())) item.submenu?.show();
    });
  };

  const onMove = (event: PointerEvent): void => {
    if (!intent.hasMoved(event)) return;
    const nearest = event.composedPath().find((node) => isItem(node) || isMenu(node));
    const items = itemsOf(menu);
    const item = items.find((each) => each === nearest);
    if (!item) {
      // It has arrived in the submenu.
      if (nearest !== menu) intent.cancel();
      return;
    }
    const expanded = items.find(({ submenu }) => submenu?.open);
    const goal = item === expanded ? undefined : expanded?.submenu?.bounds;
    intent.settleUnlessHeadingFor(goal, event, () => {
      if (item === expanded || item !== pointedAt || !contains(item, activeElement()))
        pointAt(item);
    });
  };

  return undoAll(
    listen(surface, 'pointermove', onMove),
    listen(surface, 'pointerleave', () => {
      intent.cancel();
      pointedAt = undefined;
    }),
    () => {
      intent.cancel();
    },
  );
}

/** Has a menu's focus follow the pointer, and opens the submenu of the item that it rests on. */
import { activeElement, contains } from '../../dom/composed-tree.js';
import { listen, undoAll } from '../../dom/events.js';
import { isField, isFromNestedWidget } from '../../dom/nested-fields.js';
import { bounds } from '../../menu-rows/internal.js';
import {
  isMenu,
  isMenuItem,
  itemsOf,
  submenuOf,
  type Menu,
  type MenuItem,
} from '../../menu-rows/rows.js';
import { HoverIntent } from '../../overlay/hover-intent.js';
import { isInField } from './fields.js';

/** Milliseconds on an item before its submenu opens. */
const SUBMENU_DELAY = 100;

/** Returns the undo. */
export function followPointing(menu: Menu, surface: HTMLElement): () => void {
  const intent = new HoverIntent();
  let pointedAt: MenuItem | undefined;

  const markHover = (isMarked: boolean): void => {
    surface.style.setProperty('--_hover-strength', isMarked ? '100%' : '0%');
  };
  const isCurrent = (item: MenuItem): boolean => contains(item, activeElement()) || isInField(menu);

  const pointAt = (item: MenuItem): void => {
    intent.cancel();
    pointedAt = item;
    // A field keeps focus, or the rest of what is typed would go to the items.
    const isTyping = isInField(menu);
    markHover(isTyping);
    if (!isTyping) item.focus({ preventScroll: true, focusVisible: false });
    else for (const other of itemsOf(menu)) if (other !== item) submenuOf(other)?.close();
    if (!submenuOf(item) || item.disabled) return;
    intent.after(SUBMENU_DELAY, () => {
      if (isCurrent(item)) submenuOf(item)?.show();
    });
  };

  const onMove = (event: PointerEvent): void => {
    if (!intent.hasMoved(event)) return;
    const nearest = event.composedPath().find((node) => isMenuItem(node) || isMenu(node));
    const items = itemsOf(menu);
    const item = items.find((each) => each === nearest);
    if (!item) {
      // It has arrived in the submenu.
      if (nearest !== menu) intent.cancel();
      return;
    }
    // A field or an overlay inside the item keeps the focus that it has.
    if (isFromNestedWidget(event, item) && contains(item, activeElement())) return;
    const expanded = items.find((each) => submenuOf(each)?.open);
    const goal = expanded && expanded !== item ? submenuOf(expanded)?.[bounds] : undefined;
    // Nor does a passing pointer close a submenu that the user is typing in.
    if (expanded && isField(activeElement()) && contains(expanded, activeElement())) return;
    intent.settleUnlessHeadingFor(goal, event, () => {
      if (item === expanded || item !== pointedAt || !isCurrent(item)) pointAt(item);
    });
  };

  return undoAll(
    listen(surface, 'pointermove', onMove),
    listen(surface, 'pointerleave', () => {
      intent.cancel();
      pointedAt = undefined;
    }),
    listen(surface, 'focusin', () => {
      markHover(isInField(menu));
    }),
    () => {
      intent.cancel();
      markHover(false);
    },
  );
}

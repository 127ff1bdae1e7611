/** The fields that an application puts among a menu's items, such as a filter. */
import { activeElement, contains, descendants } from '../../dom/composed-tree.js';
import { isField } from '../../dom/nested-fields.js';
import { matches, unshadowed } from '../../dom/unshadowed.js';
import { handleKey } from '../../form/internal.js';
import { isMenuItem, menuAround, type Menu } from '../../menu-rows/rows.js';

/** The fields and widgets that have a use of their own for Up and Down. */
const USES_ARROWS =
  'textarea, select, :read-write:not(input), input[list], ' +
  'input[type]:not([type=text], [type=search], [type=checkbox]), [role=textbox]:not(input), ' +
  '[role=slider], [role=spinbutton], [role=radio], [role=listbox], [role=option], [role=tree], ' +
  '[role=treeitem], [role=grid], [role=gridcell], [role=application]';

export const usesArrows = (node: unknown): boolean => matches(node, USES_ARROWS);

/** Whether a key is meant for something inside a menu's trigger that uses Up and Down. */
export function isInWidget(event: Event, trigger: Element): boolean {
  const [origin] = event.composedPath();
  return event.target !== trigger && (usesArrows(origin) || matches(origin, '[role=combobox]'));
}

/** A line of text, which Up and Down can both enter and leave. */
function isFilter(element: Element): boolean {
  if (!matches(element, 'input:read-write:not([role=combobox])') || usesArrows(element))
    return false;
  // Sash's number, date and time fields step their value.
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return !host || !(handleKey in host);
}

/** The item or filter that is next to `from`, above for -1 and below for 1. */
export function stopBeside(menu: Menu, from: Element, step: -1 | 1): HTMLElement | undefined {
  const all = descendants(menu);
  const at = all.indexOf(from);
  const ahead = step > 0 ? all.slice(at + 1) : all.slice(0, Math.max(0, at)).reverse();
  return ahead.find(
    (each): each is HTMLElement =>
      (isMenuItem(each) || isFilter(each)) && menuAround(each) === menu && each.checkVisibility(),
  );
}

/** The element that the application wants to have focus when the menu opens. */
export function autofocusOf(menu: Menu): Element | undefined {
  return descendants(menu).find(
    (each) =>
      matches(each, '[autofocus]') &&
      menuAround(each) === menu &&
      unshadowed(each).checkVisibility(),
  );
}

/** Whether focus is in a field of `menu`, or of a menu around it. */
export function isInField(menu: Menu): boolean {
  const active = activeElement();
  const owner = active && isField(active) ? menuAround(active) : undefined;
  return !!owner && contains(owner, menu);
}

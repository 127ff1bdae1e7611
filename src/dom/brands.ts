/**
 * How Sash knows its own elements where it cannot import their classes. A tag can be changed, and an
 * application's element or a form can have a member of any name, but not one of these symbols. They
 * are registered, so that two copies of Sash on a page agree on them.
 */

export const ELEMENT = Symbol.for('sash.element');
export const FORM_CONTROL = Symbol.for('sash.formControl');
export const MENU = Symbol.for('sash.menu');
export const MENU_ITEM = Symbol.for('sash.menuItem');
export const OPTION = Symbol.for('sash.option');
export const OPTION_GROUP = Symbol.for('sash.optionGroup');
export const OUTLET = Symbol.for('sash.outlet');
export const OVERLAY = Symbol.for('sash.overlay');
export const TAB = Symbol.for('sash.tab');
export const TAB_PANEL = Symbol.for('sash.tabPanel');
export const TABS = Symbol.for('sash.tabs');
export const TOAST = Symbol.for('sash.toast');
export const WINDOW = Symbol.for('sash.window');

/** Whether the class of `node` declares `static [brand]`, or inherits it. */
export function hasBrand(node: object | null | undefined, brand: symbol): boolean {
  // A form's field can be named "constructor".
  const prototype = node && (Object.getPrototypeOf(node) as object | null);
  return !!prototype && brand in prototype.constructor;
}

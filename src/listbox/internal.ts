/** The keys of the internal members of options and their lists. `element/internal.ts` says why they are symbols. */

export const optionItems = Symbol.for('sash.optionItems');
export const picked = Symbol.for('sash.picked');
export const currentChoice = Symbol.for('sash.currentChoice');
export const paint = Symbol.for('sash.paint');

export const choices = Symbol.for('sash.choices');
export const listbox = Symbol.for('sash.listbox');
export const hasOpened = Symbol.for('sash.hasOpened');
export const selectedChoices = Symbol.for('sash.selectedChoices');
export const mayBeBlank = Symbol.for('sash.mayBeBlank');
export const keepsValues = Symbol.for('sash.keepsValues');
export const editSelection = Symbol.for('sash.editSelection');
export const pickChoice = Symbol.for('sash.pickChoice');
export const clearSelection = Symbol.for('sash.clearSelection');

/** The keys of the internal members of options and their lists. `element/internal.ts` says why they are symbols. */

export const picked = Symbol.for('sash.picked');
export const owner = Symbol.for('sash.owner');
export const groupElement = Symbol.for('sash.groupElement');
export const isGrouped = Symbol.for('sash.isGrouped');
export const paint = Symbol.for('sash.paint');
export const choiceChanged = Symbol.for('sash.choiceChanged');
export const indexOfChoice = Symbol.for('sash.indexOfChoice');
export const isChosen = Symbol.for('sash.isChosen');

export const choices = Symbol.for('sash.choices');
export const selection = Symbol.for('sash.selection');
export const selectedChoices = Symbol.for('sash.selectedChoices');
export const mayBeBlank = Symbol.for('sash.mayBeBlank');
export const choiceFor = Symbol.for('sash.choiceFor');

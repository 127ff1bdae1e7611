/** The keys of the internal members of `sash-select` and `sash-combobox`. `core/internal.ts` says why they are symbols. */

export const choices = Symbol.for('sash.choices');
export const selection = Symbol.for('sash.selection');
export const selectedChoices = Symbol.for('sash.selectedChoices');
export const mayBeBlank = Symbol.for('sash.mayBeBlank');
export const choiceFor = Symbol.for('sash.choiceFor');

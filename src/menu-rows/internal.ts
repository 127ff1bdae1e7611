/** The keys of members that are no API. `element/internal.ts` says why they are symbols. */

export const bounds = Symbol.for('sash.bounds');
export const choose = Symbol.for('sash.choose');
export const closeAll = Symbol.for('sash.closeAll');
export const edge = Symbol.for('sash.edge');
export const enter = Symbol.for('sash.enter');
export const radioChecked = Symbol.for('sash.radioChecked');

/** The keys of the internal members of checkables and their groups. `element/internal.ts` says why they are symbols. */

export const checkableType = Symbol.for('sash.checkableType');
export const groupOf = Symbol.for('sash.groupOf');
export const regroup = Symbol.for('sash.regroup');
export const setChecked = Symbol.for('sash.setChecked');
export const startsBlank = Symbol.for('sash.startsBlank');
export const configureInput = Symbol.for('sash.configureInput');
export const beforeClick = Symbol.for('sash.beforeClick');
export const renderChoice = Symbol.for('sash.renderChoice');
export const memberType = Symbol.for('sash.memberType');
export const membersOf = Symbol.for('sash.membersOf');

/** The keys of the internal members of checkables and their groups. `element/internal.ts` says why they are symbols. */

export const startsBlank = Symbol.for('sash.startsBlank');
export const setChecked = Symbol.for('sash.setChecked');
export const regroup = Symbol.for('sash.regroup');
export const isNewTo = Symbol.for('sash.isNewTo');
export const configureInput = Symbol.for('sash.configureInput');
export const beforeClick = Symbol.for('sash.beforeClick');
export const renderChoice = Symbol.for('sash.renderChoice');
export const memberType = Symbol.for('sash.memberType');
export const checkedValues = Symbol.for('sash.checkedValues');
export const isDirty = Symbol.for('sash.isDirty');
export const defaultFor = Symbol.for('sash.defaultFor');
export const wants = Symbol.for('sash.wants');
export const memberChanged = Symbol.for('sash.memberChanged');
export const memberSet = Symbol.for('sash.memberSet');
export const memberEdited = Symbol.for('sash.memberEdited');

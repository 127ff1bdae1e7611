/** The keys of the internal members of form controls. `core/internal.ts` says why they are symbols. */

export const hasOwnLabel = Symbol.for('sash.hasOwnLabel');
export const intercept = Symbol.for('sash.intercept');
export const standIn = Symbol.for('sash.standIn');
export const renderNow = Symbol.for('sash.renderNow');
export const describeControl = Symbol.for('sash.describeControl');
export const describingParts = Symbol.for('sash.describingParts');
export const messageOf = Symbol.for('sash.messageOf');
export const passedOn = Symbol.for('sash.passedOn');
export const valueWritten = Symbol.for('sash.valueWritten');
export const relayChange = Symbol.for('sash.relayChange');
export const relaySelect = Symbol.for('sash.relaySelect');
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

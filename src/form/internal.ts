/** The keys of the internal members of form controls. `element/internal.ts` says why they are symbols. */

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
export const nativeFields = Symbol.for('sash.nativeFields');
export const screenEdit = Symbol.for('sash.screenEdit');
export const autofill = Symbol.for('sash.autofill');
export const restoreAsEdit = Symbol.for('sash.restoreAsEdit');

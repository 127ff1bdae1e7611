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
export const commitEdit = Symbol.for('sash.commitEdit');
export const showChecking = Symbol.for('sash.showChecking');
export const showMessages = Symbol.for('sash.showMessages');
export const hideMessage = Symbol.for('sash.hideMessage');
export const finishTyping = Symbol.for('sash.finishTyping');
export const hasUnsettledText = Symbol.for('sash.hasUnsettledText');

export const typedValue = Symbol.for('sash.typedValue');
export const notation = Symbol.for('sash.notation');
export const expectation = Symbol.for('sash.expectation');
export const defaultStep = Symbol.for('sash.defaultStep');
export const isRange = Symbol.for('sash.isRange');
export const faultOf = Symbol.for('sash.faultOf');
export const handleKey = Symbol.for('sash.handleKey');
export const renderButtons = Symbol.for('sash.renderButtons');

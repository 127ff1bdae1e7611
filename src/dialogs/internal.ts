/** The keys of the internal members of `DialogRef`. `element/internal.ts` says why they are symbols. */

export const isCancelling = Symbol.for('sash.isCancelling');
export const submitWith = Symbol.for('sash.submitWith');
export const fail = Symbol.for('sash.fail');
export const isOverdue = Symbol.for('sash.isOverdue');
export const holdBusy = Symbol.for('sash.holdBusy');
export const leaveRoute = Symbol.for('sash.leaveRoute');
export const setContent = Symbol.for('sash.setContent');
export const watchWaiting = Symbol.for('sash.watchWaiting');

/** Marks content whose `canClose` saves nothing and copes with edits, so that it stays editable. */
export const onlyChecks = Symbol.for('sash.onlyChecks');

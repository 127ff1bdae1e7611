/** The keys of the internal members of `DialogRef`. `element/internal.ts` says why they are symbols. */

export const isCancelling = Symbol.for('sash.isCancelling');
export const submitWith = Symbol.for('sash.submitWith');
export const fail = Symbol.for('sash.fail');

/** The keys of the internal members of `sash-form`. `element/internal.ts` says why they are symbols. */

/** Also the brand by which a dialog knows a `sash-form`, without importing it. */
export const submitQuietly = Symbol.for('sash.submitQuietly');

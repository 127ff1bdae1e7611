/** The keys of the internal members of a toast. `element/internal.ts` says why they are symbols. */

export const roomChanged = Symbol.for('sash.roomChanged');
export const rewrite = Symbol.for('sash.rewrite');

/** The keys of the internal members of `Container`. `element/internal.ts` says why they are symbols. */

export const watchers = Symbol.for('sash.watchers');
export const allRegistrations = Symbol.for('sash.allRegistrations');

/** The keys of members that are no API. `element/internal.ts` says why they are symbols. */

export const activate = Symbol.for('sash.activate');
export const prerenderItem = Symbol.for('sash.prerenderItem');
export const requestClose = Symbol.for('sash.requestClose');
export const reveal = Symbol.for('sash.reveal');
export const setState = Symbol.for('sash.setState');

/** The keys of the internal members of overlays. `element/internal.ts` says why they are symbols. */

export const relocating = Symbol.for('sash.relocating');

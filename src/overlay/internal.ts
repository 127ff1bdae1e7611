/** The keys of the internal members of overlays. `core/internal.ts` says why they are symbols. */

export const relocating = Symbol.for('sash.relocating');

import type { LitElement } from 'lit';

/** Filled in by `extend/`, so that an element carries none of its code. */
export const hooks: { connected?: ((host: LitElement) => void) | undefined } = {};

/** Stands in for `node:test` when a test of logic runs in a browser, where Mocha has these names. */
export const { after, afterEach, before, beforeEach, describe, it } = globalThis;

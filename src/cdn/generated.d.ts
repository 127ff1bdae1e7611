/** The modules that `scripts/build/autoload.js` makes while it bundles. */

declare module 'sash:loaders' {
  /** By tag, what imports the module of the element's class. */
  export const loaders: Record<string, () => Promise<unknown>>;
}

declare module 'sash:files' {
  /** Paths from `autoload.js`. The first is the core, which exports what `lazy-elements.ts` does. */
  export const files: readonly string[];
  /** By tag, the indexes of all files that the element needs. */
  export const needs: ReadonlyMap<string, readonly number[]>;
}

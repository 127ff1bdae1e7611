/** What is being loaded right now, so that a test can wait for it. */

export interface Load {
  /** Names it in an error. */
  what: string;
  /** The element that waits for it, or the tag of those that do. Without one, the page waits. */
  for?: Element | string;
}

/** Under a global symbol, so that the test helpers of one build can wait for another's elements. */
export function loads(): Set<Load> {
  return ((globalThis as Record<symbol, Set<Load>>)[Symbol.for('sash.loads')] ??= new Set());
}

/** Counts `load` as under way until `promise` settles, `signal` is aborted or the returned function is called. */
export function trackLoad(
  load: Load,
  promise: PromiseLike<unknown>,
  signal?: AbortSignal,
): () => void {
  const end = (): void => {
    loads().delete(load);
  };
  if (!signal?.aborted) loads().add(load);
  signal?.addEventListener('abort', end);
  promise.then(end, end);
  return end;
}

/** The real timers, taken before a test can put fake ones in their place. */
const { setTimeout, clearTimeout, requestAnimationFrame } = globalThis;

/** Resolves after the tasks that are queued, such as a `toggle` event. */
export const nextTask = (): Promise<unknown> => new Promise((resolve) => setTimeout(resolve));

/** A page in the background gets no frames. */
export const nextFrame = (): Promise<unknown> =>
  document.hidden ? nextTask() : new Promise((resolve) => requestAnimationFrame(resolve));

/** Runs `work`, which is told by `signal` to give up, and fails with `failure()` at the limit. */
export async function within<Result>(
  milliseconds: number,
  work: (signal: AbortSignal) => Promise<Result>,
  failure: () => Error,
): Promise<Result> {
  if (!(milliseconds >= 0)) throw new TypeError('timeout must be a number of milliseconds');
  const over = new AbortController();
  let timer: number | undefined;
  const limit = new Promise<never>((_, reject) => {
    if (milliseconds === Infinity) return;
    timer = setTimeout(() => {
      reject(failure());
    }, milliseconds);
  });
  try {
    return await Promise.race([work(over.signal), limit]);
  } finally {
    over.abort();
    clearTimeout(timer);
  }
}

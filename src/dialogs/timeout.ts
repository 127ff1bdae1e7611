/** Milliseconds between two looks at the clock. */
const TICK = 100;

export interface Timeout {
  /** Time for which this is true does not count. */
  isPaused(): boolean;
  /** The whole seconds that are left have changed. */
  onSecond(secondsLeft: number): void;
  onEnd(): void;
}

/** Counts `duration` milliseconds down. Returns the function that calls it off. */
export function startTimeout(duration: number, { isPaused, onSecond, onEnd }: Timeout): () => void {
  let left = duration;
  let last = Date.now();
  let timer = setTimeout(tick, Math.min(left, TICK));
  const seconds = (): number => Math.ceil(left / 1000);

  // By the wall clock, because a hidden tab's timers are slow and a sleeping machine's stand still.
  function tick(): void {
    const before = seconds();
    const now = Date.now();
    if (!isPaused()) left -= Math.max(now - last, 0);
    last = now;
    if (left <= 0) onEnd();
    else {
      timer = setTimeout(tick, Math.min(left, TICK));
      if (seconds() !== before) onSecond(seconds());
    }
  }

  onSecond(seconds());
  return () => {
    clearTimeout(timer);
  };
}

/** Milliseconds between two looks at the clock, while someone follows the seconds. */
const TICK = 100;
/** `setTimeout` fires at once for anything longer. */
const LONGEST_DELAY = 2 ** 31 - 1;

export interface CountdownOptions {
  onEnd(): void;
  /** Is told the whole seconds that are left, at the start and whenever they change. */
  onSecond?(secondsLeft: number): void;
}

/** Counts milliseconds down from the moment that it is made. Time while it is paused does not count. */
export class Countdown {
  readonly #options: CountdownOptions;
  #left: number;
  /** By the wall clock, because a hidden tab's timers are slow and a sleeping machine's stand still. */
  #countedUntil = Date.now();
  #isPaused = false;
  #isOver = false;
  #reportedSeconds: number | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(duration: number, options: CountdownOptions) {
    this.#left = duration;
    this.#options = options;
    this.#schedule();
    this.#report();
  }

  setPaused(isPaused: boolean): void {
    if (this.#isOver || isPaused === this.#isPaused) return;
    this.#count();
    this.#isPaused = isPaused;
    this.#schedule();
  }

  /** Calls it off for good. */
  stop(): void {
    this.#isOver = true;
    clearTimeout(this.#timer);
  }

  #count(): void {
    const now = Date.now();
    // The clock may have been set back.
    if (!this.#isPaused) this.#left -= Math.max(now - this.#countedUntil, 0);
    this.#countedUntil = now;
  }

  #schedule(): void {
    const longest = this.#options.onSecond ? TICK : LONGEST_DELAY;
    const isLast = !this.#isPaused && this.#left <= longest;
    const tick = (): void => {
      this.#count();
      if (isLast || (!this.#isPaused && this.#left <= 0)) {
        this.stop();
        this.#options.onEnd();
      } else {
        this.#schedule();
        this.#report();
      }
    };
    clearTimeout(this.#timer);
    this.#timer = setTimeout(tick, isLast ? Math.max(this.#left, 0) : longest);
  }

  #report(): void {
    const seconds = Math.max(Math.ceil(this.#left / 1000), 1);
    if (seconds === this.#reportedSeconds) return;
    this.#reportedSeconds = seconds;
    this.#options.onSecond?.(seconds);
  }
}

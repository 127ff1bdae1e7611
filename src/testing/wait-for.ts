import { nextTask, within } from './clock.js';

export interface WaitOptions {
  /** What is waited for, for the error. The default is the condition's source. */
  description?: string;
  /** Milliseconds until it fails. The default of 1,500 is within the limit that Mocha gives a test. */
  timeout?: number;
}

type Truthy<Value> = Exclude<Awaited<Value>, false | 0 | '' | null | undefined>;

/** Calls `condition` until it returns something truthy, and resolves to that. A throw is a "not yet". */
export function waitFor<Value>(
  condition: () => Value,
  options: WaitOptions | string = {},
): Promise<Truthy<Value>> {
  if (typeof condition !== 'function') {
    return Promise.reject(new TypeError('waitFor() takes a function, which it can call again'));
  }
  const given = typeof options === 'string' ? { description: options } : options;
  const { description = String(condition), timeout = 1500 } = given;
  let outcome = '';
  let isAwaited = false;
  let thrown: { cause: unknown } | undefined;

  const poll = async (signal: AbortSignal): Promise<Truthy<Value>> => {
    for (;;) {
      signal.throwIfAborted();
      try {
        isAwaited = true;
        const value = await condition();
        if (value) return value as Truthy<Value>;
        outcome = `It last returned ${value === '' ? "''" : String(value)}.`;
      } catch (cause) {
        thrown = { cause };
        outcome = '';
      }
      isAwaited = false;
      await nextTask();
    }
  };
  return within(timeout, poll, () => {
    const lastError = thrown ? `Its last error was: ${String(thrown.cause)}` : '';
    const pending = isAwaited ? 'Its latest call has not answered.' : '';
    const lines = [`Waited ${timeout} ms for ${description}`, pending, outcome, lastError];
    return new Error(lines.filter(Boolean).join('\n'), thrown);
  });
}

/** Fakes the one timer after which an answer is overdue. All others run as usual. */
import { OVERDUE_AFTER } from '../../src/async/latest-task.ts';

/** Call it in a `describe`. `pass()` ends the timers that are set, and `count` tells how many are. */
export function fakeTimeLimit() {
  const { setTimeout, clearTimeout } = window;
  const timers = new Map();
  let lastId = 0;

  beforeEach(() => {
    window.setTimeout = (callback, delay, ...rest) => {
      if (delay !== OVERDUE_AFTER) return setTimeout(callback, delay, ...rest);
      timers.set(--lastId, callback);
      return lastId;
    };
    window.clearTimeout = (id) => timers.delete(id) || clearTimeout(id);
  });

  afterEach(() => {
    Object.assign(window, { setTimeout, clearTimeout });
    timers.clear();
  });

  return {
    get count() {
      return timers.size;
    },
    pass() {
      for (const [id, callback] of [...timers]) if (timers.delete(id)) callback();
    },
  };
}

import { deepStrictEqual } from 'node:assert';
import { afterEach, beforeEach, describe, it, mock } from 'node:test';
import { Countdown } from '../../src/async/countdown.ts';

describe('Countdown', () => {
  let log;
  const onEnd = () => log.push('end');
  const onSecond = (seconds) => log.push(seconds);
  const pass = (milliseconds) => {
    for (let left = milliseconds; left > 0; left -= 50) mock.timers.tick(50);
  };

  beforeEach(() => {
    log = [];
    mock.timers.enable({ apis: ['setTimeout', 'Date'], now: 1e9 });
  });
  afterEach(() => mock.timers.reset());

  it('tells each second once, and then ends once', () => {
    new Countdown(2500, { onEnd, onSecond });
    pass(2450);
    deepStrictEqual(log, [3, 2, 1]);
    pass(1000);
    deepStrictEqual(log, [3, 2, 1, 'end']);
  });

  for (const [kind, options] of Object.entries({ silent: {}, telling: { onSecond() {} } })) {
    it(`a ${kind} one does not count a pause`, () => {
      const countdown = new Countdown(1000, { onEnd, ...options });
      pass(950);
      countdown.setPaused(true);
      pass(5000);
      countdown.setPaused(false);
      deepStrictEqual(log, []);
      pass(50);
      deepStrictEqual(log, ['end']);
    });
  }

  it('stays off once it is stopped, also by its own listener', () => {
    const countdown = new Countdown(2000, {
      onEnd,
      onSecond: (seconds) => seconds === 1 && countdown.stop(),
    });
    pass(1500);
    countdown.setPaused(true);
    countdown.setPaused(false);
    pass(5000);
    deepStrictEqual(log, []);
  });

  it('outlasts the longest delay of a timer', () => {
    new Countdown(2 ** 31 + 999, { onEnd });
    mock.timers.tick(2 ** 31 - 1);
    deepStrictEqual(log, []);
    pass(1000);
    deepStrictEqual(log, ['end']);
  });
});

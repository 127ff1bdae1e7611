import { deepStrictEqual } from 'node:assert';
import { afterEach, beforeEach, describe, it, mock } from 'node:test';
import { HoverIntent } from '../../src/overlay/hover-intent.ts';

const TO_THE_RIGHT = { left: 200, right: 400, top: 0, bottom: 300 };
const TO_THE_LEFT = { left: -200, right: 0, top: 0, bottom: 300 };

describe('HoverIntent', () => {
  let intent;
  let log;
  const note = (text) => () => log.push(text);

  beforeEach(() => {
    mock.timers.enable({ apis: ['setTimeout'] });
    intent = new HoverIntent();
    log = [];
  });
  afterEach(() => mock.timers.reset());

  it('runs only the latest action, and none after cancel()', () => {
    intent.after(10, note('replaced'));
    intent.after(20, note('latest'));
    mock.timers.runAll();
    intent.after(10, note('cancelled'));
    intent.cancel();
    mock.timers.runAll();
    deepStrictEqual(log, ['latest']);
  });

  it('runs an action with no delay at once, in place of the one that waits', () => {
    intent.after(10, note('replaced'));
    intent.after(0, note('at once'));
    deepStrictEqual(log, ['at once']);
    mock.timers.runAll();
    deepStrictEqual(log, ['at once']);
  });

  it('counts neither a finger nor a pointer that stays in place as moving', () => {
    const moves = [
      { pointerType: 'mouse', x: 1, y: 1 },
      { pointerType: 'mouse', x: 1, y: 1 },
      { pointerType: 'pen', x: 1, y: 2 },
      { pointerType: 'touch', x: 5, y: 5 },
    ];
    deepStrictEqual(
      moves.map((move) => intent.hasMoved(move)),
      [true, false, true, false],
    );
  });

  for (const [side, goal, step] of [
    ['right', TO_THE_RIGHT, 30],
    ['left', TO_THE_LEFT, -30],
  ]) {
    it(`waits for a pointer that heads for an overlay on its ${side}, until it rests`, () => {
      intent.settleUnlessHeadingFor(undefined, { x: 100, y: 10 }, note('start'));
      intent.settleUnlessHeadingFor(goal, { x: 100 + step, y: 40 }, note('passed'));
      intent.settleUnlessHeadingFor(goal, { x: 100 + 2 * step, y: 70 }, note('rested'));
      deepStrictEqual(log, ['start']);
      mock.timers.runAll();
      deepStrictEqual(log, ['start', 'rested']);
    });

    it(`settles at once when the pointer turns from an overlay on its ${side}`, () => {
      intent.settleUnlessHeadingFor(undefined, { x: 100, y: 10 }, note('start'));
      intent.settleUnlessHeadingFor(goal, { x: 100, y: 80 }, note('down'));
      intent.settleUnlessHeadingFor(goal, { x: 100 - step, y: 80 }, note('away'));
      deepStrictEqual(log, ['start', 'down', 'away']);
    });
  }
});

/** Random steps on every kind of overlay. `world.js` says what must hold. */
import * as fc from 'fast-check';
import { expect } from '../../support/page.js';
import { SEED, effort } from '../../support/random.js';
import { anyStep, take } from './steps.js';
import { World } from './world.js';

/** In each engine. */
const STEPS = effort(600, 33_400);
const LENGTH = 100;

async function play(steps) {
  const world = new World();
  let taken = 0;
  try {
    for (const step of steps) {
      if (!(await take(world, step))) continue;
      taken++;
      await world.check(`after ${JSON.stringify(step)}, at index ${steps.indexOf(step)}`);
    }
    await world.finish();
  } finally {
    await world.remove();
  }
  return taken;
}

describe('overlays under random steps', function () {
  this.timeout(0);
  it(`keep focus, scroll, state and events right for ${STEPS} steps`, async () => {
    let taken = 0;
    for (let seed = SEED; taken < STEPS; seed++) {
      const sequences = fc.array(anyStep, { maxLength: LENGTH, size: 'max' });
      const count = async (steps) => void (taken += await play(steps));
      const result = await fc.check(fc.asyncProperty(sequences, count), {
        seed,
        numRuns: 1,
        unbiased: true,
        skipAllAfterTimeLimit: 60_000,
      });
      const failure =
        result.failed &&
        `Seed ${seed}: ${JSON.stringify(result.counterexample?.[0])}\n${result.errorInstance?.message} ${JSON.stringify(result.errorInstance?.actual)}`;
      expect(failure, failure).to.equal(false);
    }
  });
});

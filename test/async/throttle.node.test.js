import { deepStrictEqual } from 'node:assert';
import { describe, it } from 'node:test';
import { Throttle } from '../../src/async/throttle.ts';

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

function counted() {
  const counter = { passes: 0, throttle: new Throttle(() => counter.passes++) };
  return counter;
}

describe('Throttle', () => {
  it('follows each change of a short list at once', () => {
    const counter = counted();
    for (let change = 0; change < 5; change++) counter.throttle.run(10);
    deepStrictEqual(counter.passes, 5);
  });

  it('gives a loop over a long list one pass at once, and one in a microtask', async () => {
    const counter = counted();
    for (let change = 0; change < 100; change++) counter.throttle.run(100);
    const atOnce = counter.passes;
    await null;
    deepStrictEqual([atOnce, counter.passes], [1, 2]);
  });

  it('leaves changes with microtasks between them to the next task', async () => {
    const counter = counted();
    for (let change = 0; change < 100; change++) await counter.throttle.run(100);
    const inTask = counter.passes;
    await nextTask();
    deepStrictEqual([inTask, counter.passes, counter.throttle.isPending], [2, 3, false]);
  });

  it('runs a pending pass when it is flushed, and none that was cancelled', async () => {
    const counter = counted();
    counter.throttle.schedule(100);
    counter.throttle.flush();
    counter.throttle.flush();
    counter.throttle.schedule(100);
    counter.throttle.cancel();
    await nextTask();
    deepStrictEqual(counter.passes, 1);
  });
});

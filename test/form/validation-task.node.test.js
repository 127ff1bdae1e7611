import { describe, it } from 'node:test';
import { expect } from 'chai';
import { OVERDUE_AFTER } from '../../src/async/latest-task.ts';
import { ValidationTask } from '../../src/form/validator.ts';

/** A task on a fake clock. `told` has what its owner saw each time that it was called. */
function setUp({ mock }) {
  mock.timers.enable({ apis: ['setTimeout'] });
  const told = [];
  const state = () => (task.isOverdue ? 'overdue' : task.isPending ? 'pending' : 'settled');
  const task = new ValidationTask(
    () => told.push(state()),
    () => {},
  );
  const start = (isSameValue = false) => {
    const run = {};
    run.promise = new Promise((resolve, reject) => Object.assign(run, { resolve, reject }));
    task.start(() => run.promise, { isSameValue });
    return run;
  };
  return { task, told, state, start, pass: (time) => mock.timers.tick(time) };
}

describe('a validation that takes long', () => {
  it('is overdue at the limit, stays pending, and takes a late answer', async (context) => {
    const { task, told, start, pass } = setUp(context);
    const run = start();
    pass(OVERDUE_AFTER - 1);
    expect(told).to.eql([]);
    pass(1);
    expect([told, task.isPending, task.isUndecided]).to.eql([['overdue'], true, true]);
    run.resolve('Taken');
    await run.promise;
    expect([told, task.verdict]).to.eql([['overdue', 'settled'], 'Taken']);
  });

  it('gets no more time from a new function for the same value', (context) => {
    const { told, state, start, pass } = setUp(context);
    start();
    pass(OVERDUE_AFTER - 1);
    start(true);
    pass(1);
    start(true);
    expect(state()).to.equal('overdue');
    pass(OVERDUE_AFTER);
    expect(told).to.eql(['overdue']);
  });

  it('starts the time again for a new value, and after a stop', (context) => {
    const { task, state, start, pass } = setUp(context);
    start();
    pass(OVERDUE_AFTER - 1);
    start();
    pass(OVERDUE_AFTER - 1);
    expect(state()).to.equal('pending');
    pass(1);
    task.stop();
    start(true);
    expect(state()).to.equal('pending');
  });

  for (const end of ['resolve', 'reject', 'stop']) {
    it(`is never overdue after a ${end}`, async (context) => {
      const { task, told, start, pass } = setUp(context);
      const run = start();
      if (end === 'stop') task.stop();
      run[end === 'reject' ? end : 'resolve']();
      await run.promise.catch(() => {});
      pass(OVERDUE_AFTER);
      expect(told).not.to.include('overdue');
    });
  }
});

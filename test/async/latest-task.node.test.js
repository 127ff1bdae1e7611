import { describe, it } from 'node:test';
import { expect } from 'chai';
import { LatestTask } from '../../src/async/latest-task.ts';

/** A task whose runs the test answers. `log` has what their callbacks were told. */
function setUp() {
  const [task, log] = [new LatestTask(), []];
  const start = (ask, options) =>
    task.start({
      ask,
      onWait: () => log.push('wait'),
      onAnswer: (...args) => log.push(['answer', ...args]),
      onFailure: (...args) => log.push(['failure', ...args]),
      ...options,
    });
  const startSlow = () => {
    const run = {};
    const answer = new Promise((resolve, reject) => Object.assign(run, { resolve, reject }));
    start((signal) => ((run.signal = signal), answer));
    return Object.assign(run, { settled: answer.catch(() => {}) });
  };
  return { task, log, start, startSlow };
}

describe('LatestTask', () => {
  it('answers and fails at once where the work does', () => {
    const { task, log, start } = setUp();
    start(() => 1);
    start(() => {
      throw 'no';
    });
    expect([...log, task.isRunning]).to.eql([
      ['answer', 1, false],
      ['failure', 'no', false],
      false,
    ]);
  });

  for (const order of ['012', '021', '102', '120', '201', '210']) {
    for (const end of ['resolve', 'reject']) {
      it(`hears only the last of three runs that ${end} in the order ${order}`, async () => {
        const { task, log, startSlow } = setUp();
        const runs = [startSlow(), startSlow(), startSlow()];
        expect(runs.map(({ signal }) => signal.aborted)).to.eql([true, true, false]);
        for (const index of order) {
          runs[index][end](index);
          await runs[index].settled;
          expect(task.isRunning).to.equal(order.indexOf(index) < order.indexOf('2'));
        }
        expect(log.slice(3)).to.eql([[end === 'resolve' ? 'answer' : 'failure', '2', true]]);
      });
    }
  }

  it('drops an answer that is given just before it is cancelled', async () => {
    const { task, log, startSlow } = setUp();
    const run = startSlow();
    run.resolve();
    task.cancel();
    await run.settled;
    expect([log, run.signal.aborted, task.isRunning]).to.eql([['wait'], true, false]);
  });

  it('asks only the last of the runs that it debounces', async () => {
    const { task, start } = setUp();
    const asked = [];
    const answer = await new Promise((onAnswer) => {
      for (const query of ['a', 'ab']) start(() => asked.push(query), { debounce: 0, onAnswer });
      expect([asked, task.isRunning]).to.eql([[], false]);
    });
    expect([asked, answer]).to.eql([['ab'], 1]);
  });

  it('lets a run win that is started by the work, or by a listener of its signal', () => {
    const { log, start, startSlow } = setUp();
    start(() => (start(() => 'inner'), 'outer'));
    startSlow().signal.addEventListener('abort', () => start(() => 'listener'));
    start(() => 'overtaken');
    expect(log).to.eql([['answer', 'inner', false], 'wait', ['answer', 'listener', false]]);
  });
});

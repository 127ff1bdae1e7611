import { describe, it } from 'node:test';
import { expect } from 'chai';
import { channel, createStore } from '../../src/store/index.ts';
import { loggedErrors } from '../support/console.js';
import { counter } from './counter.js';

describe('createStore()', () => {
  it('merges what an action returns into a new state', () => {
    const store = counter();
    const before = store.state;
    const { add } = store.actions;
    add(2);
    expect([before, store.state]).to.eql([
      { count: 0, name: 'Ada' },
      { count: 2, name: 'Ada' },
    ]);
  });

  it('replaces a state that is not a plain object', () => {
    for (const [from, to] of [
      [1, 0],
      [[1, 2], [3]],
      [{ id: 1 }, null],
      [null, { id: 1 }],
      [new Set(), new Set([1])],
    ]) {
      const store = createStore(from, { set: (_state, next) => next });
      store.actions.set(to);
      expect(store.state).to.equal(to);
    }
  });

  it('tells subscribers of changes only, until they unsubscribe', () => {
    const { actions, subscribe } = counter();
    const log = [];
    const stop = subscribe(({ count }) => log.push(count));
    actions.add();
    actions.add(0);
    actions.nothing();
    stop();
    actions.add();
    expect(log).to.eql([1]);
  });

  it('loses no change that is made while an async action waits', async () => {
    const store = counter();
    const pending = [store.actions.load('Grace'), store.actions.addLater(10)];
    store.actions.add();
    await Promise.all(pending);
    expect(store.state).to.eql({ count: 11, name: 'Grace' });
  });

  it('hands the failure of an action to its caller, and changes nothing', async () => {
    const store = counter();
    const error = await store.actions.load(Promise.reject(new Error('offline'))).catch((e) => e);
    expect([error.message, store.state.name]).to.eql(['offline', 'Ada']);
  });

  it('serves the other subscribers when one throws, and reports it', async () => {
    const store = counter();
    const log = [];
    store.subscribe(() => {
      throw new Error('broken');
    });
    store.subscribe(({ count }) => log.push(count));
    expect(await loggedErrors(() => [1, 2].forEach((step) => store.actions.add(step)))).to.eql([
      'broken',
      'broken',
    ]);
    expect(log).to.eql([1, 3]);
  });

  it('delivers states in order when a subscriber acts', () => {
    const store = counter();
    const log = [];
    store.subscribe(({ count }) => count === 1 && store.actions.add());
    store.subscribe(({ count }) => log.push(count));
    store.actions.add();
    expect(log).to.eql([1, 2]);
  });
});

describe('channel()', () => {
  it('delivers to each subscription, also two of one listener', () => {
    const { publish, subscribe } = channel();
    const log = [];
    const listener = (payload) => log.push(payload);
    const stop = subscribe(listener);
    subscribe(listener);
    publish('a');
    stop();
    publish('b');
    expect(log).to.eql(['a', 'a', 'b']);
  });

  it('skips a listener that was removed, or added, during the delivery', () => {
    const bus = channel();
    const log = [];
    bus.subscribe(() => {
      stop();
      bus.subscribe(() => log.push('added'));
    });
    const stop = bus.subscribe(() => log.push('removed'));
    bus.publish();
    expect(log).to.eql([]);
  });
});

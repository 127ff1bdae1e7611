import { LitElement, html } from 'lit';
import { channel, select } from '../../src/store/index.ts';
import { expect, mount } from '../support/page.js';
import { counter } from './counter.js';

describe('select()', () => {
  let store, view, root, runs;
  customElements.define(
    'store-view',
    class extends LitElement {
      static properties = { field: {} };
      slice = select(this, store, (state) => (runs++, state[this.field]));
      words = select(
        this,
        store,
        ({ count }) => [count > 100],
        ([a], [b]) => a === b,
      );
      renders = 0;
      render() {
        this.renders++;
        return html`${this.slice.value}`;
      }
    },
  );
  const shown = async () => (
    await view.updateComplete,
    [view.shadowRoot.textContent, view.renders]
  );

  beforeEach(async () => {
    store = counter();
    ({ view, root } = await mount('<store-view id="view" field="count"></store-view>'));
  });

  it('re-renders for its slice, and for no other', async () => {
    store.actions.rename('Grace');
    expect(await shown()).to.eql(['0', 1]);
    store.actions.add();
    expect(await shown()).to.eql(['1', 2]);
  });

  it("follows a selector that reads the element's own properties", async () => {
    view.field = 'name';
    expect(await shown()).to.eql(['Ada', 2]);
    store.actions.add();
    expect(await shown()).to.eql(['Ada', 2]);
  });

  it('ends on disconnect, and catches up on return', async () => {
    view.remove();
    runs = 0;
    store.actions.add();
    expect([await shown(), runs]).to.eql([['0', 1], 0]);
    root.append(view);
    expect(await shown()).to.eql(['1', 2]);
    store.actions.add();
    expect(await shown()).to.eql(['2', 3]);
  });
});

describe('channel()', () => {
  it('calls the listener of any element only while that is connected', async () => {
    const { root, plain } = await mount('<p id="plain"></p>');
    const bus = channel();
    const log = [];
    const stop = bus.subscribe((payload) => log.push(payload), plain);
    bus.publish(1);
    plain.remove();
    bus.publish(2);
    root.append(plain);
    bus.publish(3);
    stop();
    bus.publish(4);
    expect(log).to.eql([1, 3]);
  });
});

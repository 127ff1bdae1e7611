import { LitElement } from 'lit';
import { channel, createStore, select } from 'sash-ui/store.js';
import { typeOf } from './same.js';

const store = createStore(
  { count: 0, names: [] as string[] },
  {
    add: (state, step: number) => ({ count: state.count + step }),
    reset: () => ({ count: 0 }),
    load: async (_state, url: string) => (latest) => ({ names: [...latest.names, url] }),
    log(state) {
      typeOf(state.count).is<number>();
    },
  },
);

typeOf(store.state).is<{ count: number; names: string[] }>();
typeOf(store.actions.load('/names')).is<Promise<void>>();
store.actions.add(1);
store.actions.reset();
// @ts-expect-error The payload is a number.
store.actions.add('1');
// @ts-expect-error There is no such action.
store.actions.remove();
// @ts-expect-error Only actions change the state.
store.state = { count: 1, names: [] };
// @ts-expect-error The count is a number.
createStore({ count: 0 }, { wrong: () => ({ count: 'one' }) });

typeOf(createStore(0, { add: (count) => count + 1 }).state).is<number>();
typeOf(select(new LitElement(), store, (state) => state.names).value).is<string[]>();

const saved = channel<{ id: number }>();
saved.subscribe(({ id }) => typeOf(id).is<number>());
// @ts-expect-error The id is a number.
saved.publish({ id: '7' });
channel().publish();

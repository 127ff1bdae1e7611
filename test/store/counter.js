import { createStore } from '../../src/store/index.ts';

export const counter = () =>
  createStore(
    { count: 0, name: 'Ada' },
    {
      add: ({ count }, step = 1) => ({ count: count + step }),
      rename: (_state, name) => ({ name }),
      load: async (_state, answer) => ({ name: await answer }),
      async addLater(_state, answer) {
        const step = await answer;
        return ({ count }) => ({ count: count + step });
      },
      nothing() {},
    },
  );

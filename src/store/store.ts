import { channel } from './channel.js';

/** What changes: some keys of an object, or the whole of any other state. */
export type Patch<State> = State extends readonly unknown[] ? State : Partial<State>;

/** A patch, a function that makes one from the latest state, or nothing. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- an action need not return
type Change<State> = Patch<State> | ((state: State) => Patch<State>) | void;

export type Action<State> = (
  state: State,
  ...payload: never[]
) => Change<State> | Promise<Change<State>>;

/** The actions as they are called: without the state. An async one gives a promise. */
export type BoundActions<Actions> = {
  readonly [Name in keyof Actions]: Actions[Name] extends (
    state: never,
    ...payload: infer Payload
  ) => infer Result
    ? (...payload: Payload) => Result extends Promise<unknown> ? Promise<void> : undefined
    : never;
};

export interface Store<State, Actions = object> {
  readonly state: State;
  readonly actions: BoundActions<Actions>;
  /** With a `host`, it listens only while that element is connected. Returns the undo. */
  subscribe(listener: (state: State) => void, host?: Node): () => void;
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  !!value && Object.getPrototypeOf(value) === Object.prototype;

/** Holds a state that only its actions change. They never alter it: they return what is new. */
export function createStore<State, Actions extends Record<string, Action<State>>>(
  state: State,
  actions: Actions = {} as Actions,
): Store<State, Actions> {
  const { publish, subscribe } = channel<State>();

  const apply = (change: unknown): void => {
    const patch = typeof change === 'function' ? (change as Action<State>)(state) : change;
    const old = state;
    if (patch === undefined || Object.is(patch, old)) return;
    if (isRecord(patch) && isRecord(old)) {
      if (Object.entries(patch).every(([key, value]) => Object.is(value, old[key]))) return;
      state = { ...old, ...patch };
    } else state = patch as State;
    publish(state);
  };

  const bound = Object.entries(actions).map(([name, action]) => [
    name,
    (...payload: never[]) => {
      const change = action(state, ...payload);
      if (change instanceof Promise) return change.then(apply);
      apply(change);
      return undefined;
    },
  ]);

  return {
    get state() {
      return state;
    },
    actions: Object.fromEntries(bound) as BoundActions<Actions>,
    subscribe,
  };
}

import type { Store } from './store.js';

export interface Slice<T> {
  readonly value: T;
}

/** A Lit element, or any other that has a `requestUpdate` method. */
export interface RenderHost extends Node {
  requestUpdate(): void;
  addController?(controller: { hostConnected(): void; hostUpdate(): void }): void;
}

/** A slice of a store's state. `host` re-renders when the slice changes, while it is connected. */
export function select<State, T>(
  host: RenderHost,
  store: Pick<Store<State>, 'state' | 'subscribe'>,
  selector: (state: State) => T,
  equals: (a: T, b: T) => boolean = Object.is,
): Slice<T> {
  let seen: { value: T } | undefined;
  // Never cached, because the selector may also read the host's own properties.
  const read = (): T => selector(store.state);
  const check = (): void => {
    const before = seen;
    seen = { value: read() };
    if (!before || !equals(before.value, seen.value)) host.requestUpdate();
  };

  store.subscribe(check, host);
  host.addController?.({
    hostConnected() {
      if (seen) check();
    },
    hostUpdate() {
      seen = { value: read() };
    },
  });
  return {
    get value() {
      const value = read();
      seen ??= { value };
      return value;
    },
  };
}

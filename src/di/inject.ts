import { fail } from './construction.js';
import type { Container } from './container.js';
import { currentContainer } from './injecting.js';
import type { ArgumentsOf, Key, ValueOf } from './key.js';

function current(key: Key): Container {
  return currentContainer() ?? fail('inject() was called outside a construction, for', key);
}

/** A dependency of what a container is making. Call it in a field, a constructor or a factory. */
export function inject<T>(key: Key<T>): T {
  return current(key).get(key);
}

/** The dependency if it is registered. A class that is not registered is not made. */
inject.optional = <T>(key: Key<T>): T | undefined =>
  current(key).has(key) ? inject(key) : undefined;

/** The value of every registration, the root's first. */
inject.all = <T>(key: Key<T>): T[] => current(key).getAll(key);

/** A function that gets the dependency when it is first called. It can break a cycle. */
inject.lazy = <T>(key: Key<T>): (() => T) => {
  const container = current(key);
  let found: { value: T } | undefined;
  return () => {
    found ??= { value: container.get(key) };
    return found.value;
  };
};

/** A function that makes a new instance each time, from its arguments and what that injects. */
inject.factory = <K extends Key>(key: K): ((...args: ArgumentsOf<K>) => ValueOf<K>) => {
  const container = current(key);
  return (...args) => container.create(key, ...args);
};

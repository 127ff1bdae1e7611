/** The container of a stage. */
import { Container, type Provider } from '../di/container.js';
import { allRegistrations } from '../di/internal.js';
import type { Key } from '../di/key.js';

/** Pairs of a key and its provider, or a function that registers them, as a route's `providers`. */
export type Providers =
  Iterable<readonly [Key, Provider<unknown>]> | ((container: Container) => unknown);

/** The keys that `container` has a registration for, other than the one for itself. */
function keysOf(container: Container): Set<Key> {
  const keys = container[allRegistrations]().map(([each]) => each);
  return new Set(keys.filter((each) => each !== container.constructor));
}

/** Registers in `to` what `from` has and it has not. No instance is shared. */
function copyRegistrations(from: Container, to: Container): void {
  const own = keysOf(to).add(from.constructor as typeof Container);
  for (const [each, registrations] of from[allRegistrations]()) {
    if (own.has(each)) continue;
    for (const found of registrations) {
      to.register(each, {
        lifetime: found.lifetime,
        useFactory: (container, ...args) => found.make(container, args.length ? args : undefined),
      });
    }
  }
}

function registerAll(container: Container, providers: Providers): void {
  if (typeof providers === 'function') {
    providers(container);
    return;
  }
  const pairs = Symbol.iterator in Object(providers) ? [...providers] : undefined;
  if (!pairs?.every((pair: unknown) => Array.isArray(pair) && pair.length === 2)) {
    throw new TypeError('stage(): providers must be a function, or pairs like [Api, { useValue }]');
  }
  for (const [key, provider] of pairs) container.register(key, provider);
}

/** Keeps `container`, and the scopes made from it, from registering `keys` anew. */
function pin(container: Container, keys: Set<Key>): Container {
  const register = container.register.bind(container);
  const child = container.child.bind(container);
  container.register = (key, provider) => (keys.has(key) ? container : register(key, provider));
  container.child = () => pin(child(), keys);
  return container;
}

/**
 * A copy of `app`, not a child: a singleton is made where it is registered, so one of the app's
 * would neither get the replacements nor start afresh.
 */
export function containerFor(app: Container | undefined, providers: Providers = []): Container {
  const container = new Container();
  registerAll(container, providers);
  const replaced = keysOf(container);
  if (app) copyRegistrations(app, container);
  const child = container.child.bind(container);
  container.child = () => pin(child(), replaced);
  return container;
}

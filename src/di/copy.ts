import type { Container } from './container.js';
import { allRegistrations } from './internal.js';
import type { Key } from './key.js';

/** The keys that `container` has a registration for, other than the one for itself. */
export function keysOf(container: Container): Set<Key> {
  const keys = container[allRegistrations]().map(([each]) => each);
  return new Set(keys.filter((each) => each !== container.constructor));
}

/** Registers in `to` what `from` has and it has not. No instance is shared. */
export function copyRegistrations(from: Container, to: Container): void {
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

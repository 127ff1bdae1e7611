/** Brings the four kinds of provider to one shape. */
import { fail } from './construction.js';
import type { Container } from './container.js';
import type { Injectable, Key, Lifetime } from './key.js';

export interface Registration {
  /** Where it was registered, which is where a singleton lives. */
  home: Container;
  lifetime: Lifetime;
  /** With `args`, a new instance is wanted. */
  make(container: Container, args?: unknown[]): unknown;
}

type Maker = (new (...args: unknown[]) => unknown) & ((...args: unknown[]) => unknown);

/** What has an owner already. A provider that only passes one of these on must not end it. */
export const owned = new WeakSet();

export function registration(home: Container, key: Key, provider: object = {}): Registration {
  const { lifetime: given, ...rest } = provider as Injectable;
  const [kind, source] = Object.entries<unknown>(rest)[0] ?? ['useClass', key];
  const maker = source as Maker;
  let lifetime = given ?? (source as Injectable | undefined)?.lifetime ?? 'singleton';
  let make: Registration['make'] | undefined;

  if (kind === 'useValue') {
    owned.add(Object(source) as object);
    lifetime = 'transient';
    make = () => source;
  } else if (kind === 'useExisting' && source) {
    lifetime = 'transient';
    make = (container, args) => (args ? container.create(maker, ...args) : container.get(maker));
  } else if (typeof source === 'function') {
    if (kind === 'useClass') make = (_, args = []) => new maker(...args);
    if (kind === 'useFactory') make = (container, args = []) => maker(container, ...args);
  }

  const isLifetime = /^(singleton|scoped|transient)$/.test(lifetime);
  if (!make || !isLifetime || typeof provider !== 'object') fail('Invalid provider for', key);
  return { home, lifetime, make };
}

/** Whether `key` can be made without a registration. */
export function standsForItself(key: unknown): boolean {
  return typeof key === 'function' && !Object.hasOwn(key, 'needsProvider');
}

/** Brings the four kinds of provider to one shape. */
import { fail } from './construction.js';
import type { Injectable, Key, Lifetime } from './key.js';

/** What a registration needs of a container. */
interface Resolver {
  get(key: Key): unknown;
  create(key: Key, ...args: unknown[]): unknown;
}

export interface Registration<Container extends Resolver = Resolver> {
  /** Where it was registered, which is where a singleton lives. */
  home: Container;
  lifetime: Lifetime;
  /** With `args`, a new instance is wanted. */
  make(container: Container, args?: unknown[]): unknown;
}

type Maker = (new (...args: unknown[]) => unknown) & ((...args: unknown[]) => unknown);

/** What has an owner already. A provider that only passes one of these on must not end it. */
export const owned = new WeakSet();

const KINDS = ['useValue', 'useExisting', 'useClass', 'useFactory'];
const LIFETIMES: readonly Lifetime[] = ['singleton', 'scoped', 'transient'];

/** Which kind a provider is, and its value, key, class or factory. Nothing if it is no provider. */
function readProvider(key: Key, provider: unknown): { kind: string; source: unknown } | undefined {
  if (typeof provider !== 'object' || provider === null) return undefined;
  const names = Object.keys(provider).filter((name) => name !== 'lifetime');
  if (names.length === 0) return { kind: 'useClass', source: key };
  const kind = names.find((name) => KINDS.includes(name));
  return kind ? { kind, source: Reflect.get(provider, kind) } : undefined;
}

export function registration<Container extends Resolver>(
  home: Container,
  key: Key,
  provider: object = {},
): Registration<Container> {
  const invalid = (): never => fail('Invalid provider for', key);
  const { kind, source } = readProvider(key, provider) ?? invalid();

  // These two only pass on what is held elsewhere, so there is nothing for a container to keep.
  if (kind === 'useValue') {
    owned.add(Object(source) as object);
    return { home, lifetime: 'transient', make: () => source };
  }
  if (kind === 'useExisting') {
    if (!source) invalid();
    const other = source as Maker;
    const make: Registration['make'] = (container, args) =>
      args ? container.create(other, ...args) : container.get(other);
    return { home, lifetime: 'transient', make };
  }

  if (typeof source !== 'function') invalid();
  const maker = source as Maker & Injectable;
  const lifetime = (provider as Injectable).lifetime ?? maker.lifetime ?? 'singleton';
  if (!LIFETIMES.includes(lifetime)) invalid();
  const make: Registration['make'] = (container, args = []) =>
    kind === 'useClass' ? new maker(...args) : maker(container, ...args);
  return { home, lifetime, make };
}

/** Whether `key` can be made without a registration. */
export function standsForItself(key: unknown): boolean {
  return typeof key === 'function' && !Object.hasOwn(key, 'needsProvider');
}

import { fail, steps } from './construction.js';
import { allRegistrations, watchers } from './internal.js';
import type { ArgumentsOf, Key, Lifetime, ValueOf } from './key.js';
import { owned, registration, standsForItself, type Registration } from './registration.js';

/** How a key is made. */
export type Provider<T> =
  | { useValue: T }
  | { useExisting: Key<T> }
  | { useClass: new (...args: never[]) => T; lifetime?: Lifetime }
  | { useFactory: (container: Container, ...args: never[]) => T; lifetime?: Lifetime };

type Disposable = Partial<Record<string | symbol, () => void>> | null | undefined;

const DISPOSE = (Symbol as { dispose?: symbol }).dispose ?? 'dispose';

/** Makes and holds the objects of an application, or of one scope in it. */
export class Container {
  /** @internal Told of each key that is registered here or in an ancestor. */
  readonly [watchers] = new Set<(key: Key) => void>();

  #parent: Container | undefined;
  #disposed = false;
  readonly #children = new Set<Container>();
  readonly #registrations = new Map<Key, Registration<Container>[]>();
  /** Each key's latest. A root also has one here for each class that nobody has registered. */
  readonly #latest = new Map<Key, Registration<Container>>();
  /** By registration, so that a later one is never answered with an earlier one's instance. */
  readonly #instances = new Map<Registration<Container>, unknown>();
  readonly #disposers: (() => void)[] = [];

  constructor() {
    this.register(Container, { useValue: this });
  }

  /** Says how `key` is made, from now on. A class without a provider stands for itself. */
  register<T>(key: Key<T>, provider?: Provider<NoInfer<T>> | { lifetime: Lifetime }): this {
    const added = registration(this, key, provider);
    this.#registrations.set(key, [...this.#own(key), added]);
    this.#latest.set(key, added);
    this.#notifyWatchers(key);
    return this;
  }

  /** Whether `key` is registered here or in an ancestor. */
  has(key: Key): boolean {
    return this.#all(key).length > 0;
  }

  /** The value of the nearest, latest registration. A class needs none. */
  get<T>(key: Key<T>): T {
    return this.#resolve(key, this.#find(key)) as T;
  }

  /** The value of every registration, the root's first. */
  getAll<T>(key: Key<T>): T[] {
    return this.#all(key).map((each) => this.#resolve(key, each) as T);
  }

  /** Makes a new instance whatever the lifetime, and passes `args` to its constructor or factory. */
  create<K extends Key>(key: K, ...args: ArgumentsOf<K>): ValueOf<K> {
    return this.#make(key, this.#find(key), args) as ValueOf<K>;
  }

  /** A scope that has all that this one has, and can override it. */
  child(): Container {
    this.#checkNotDisposed(Container);
    const child = new Container();
    child.#parent = this;
    this.#children.add(child);
    return child;
  }

  /** Ends its children, and then calls `dispose()` on what it has made, the latest first. */
  dispose(): void {
    const errors: unknown[] = [];
    if (this.#parent) this.#parent.#children.delete(this);
    for (const child of this.#children)
      this.#disposers.push(() => {
        child.dispose();
      });
    // It still answers meanwhile, since an instance may need its dependencies in order to end.
    while (this.#disposers.length) {
      try {
        this.#disposers.pop()?.();
      } catch (error) {
        errors.push(error);
      }
    }
    this.#disposed = true;
    this.#instances.clear();
    if (errors.length > 1) throw new AggregateError(errors);
    if (errors.length === 1) throw errors[0];
  }

  /** @internal All that is registered here or in an ancestor, the root's first. */
  [allRegistrations](): [Key, Registration<Container>[]][] {
    return [...(this.#parent?.[allRegistrations]() ?? []), ...this.#registrations];
  }

  #checkNotDisposed(key: Key): void {
    if (this.#disposed) fail('A disposed container was used for', key);
  }

  #own(key: Key): Registration<Container>[] {
    this.#checkNotDisposed(key);
    return this.#registrations.get(key) ?? [];
  }

  #all(key: Key): Registration<Container>[] {
    return [...(this.#parent ? this.#parent.#all(key) : []), ...this.#own(key)];
  }

  #find(key: Key): Registration<Container> {
    this.#checkNotDisposed(key);
    const found = this.#latest.get(key);
    if (found) return found;
    if (this.#parent) return this.#parent.#find(key);
    if (!standsForItself(key)) fail('No provider for', key);
    const implicit = registration(this, key);
    this.#latest.set(key, implicit);
    return implicit;
  }

  #resolve(key: Key, found: Registration<Container>): unknown {
    // A singleton is made by its home, which cannot see what a child has registered.
    const container = found.lifetime === 'singleton' ? found.home : this;
    const instances = container.#instances;
    if (instances.has(found)) return instances.get(found);
    for (const step of steps)
      if (step.registration === found && step.scope === container)
        fail('Circular dependency on', key);
    const instance = container.#make(key, found);
    if (found.lifetime !== 'transient') instances.set(found, instance);
    return instance;
  }

  #make(key: Key, found: Registration<Container>, args?: unknown[]): unknown {
    steps.push({ key, scope: this, registration: found });
    try {
      const instance = found.make(this, args) as Disposable;
      const end = instance?.[DISPOSE] ?? instance?.dispose;
      if (typeof end === 'function' && !owned.has(instance as object)) {
        owned.add(instance as object);
        this.#disposers.push(end.bind(instance));
      }
      return instance;
    } finally {
      steps.pop();
    }
  }

  #notifyWatchers(key: Key): void {
    for (const watcher of this[watchers]) watcher(key);
    for (const child of this.#children) child.#notifyWatchers(key);
  }
}

/** What a container is asked for, and what it can be told about it. */

/** A key for values of type `T`. It has the shape of a context in `@lit/context`. */
export interface Token<T> {
  /** Carries the type. It does not exist at run time. */
  readonly __context__: T;
}

export type Key<T = unknown> = Token<T> | (abstract new (...args: never[]) => T);

/** One for the container that registers it, one per container that asks, or a new one each time. */
export type Lifetime = 'singleton' | 'scoped' | 'transient';

/** What a class can say about itself, as static properties. */
export interface Injectable {
  /** Its lifetime, unless its registration gives one. */
  lifetime?: Lifetime;
  /** Set it on an abstract class, so that it is never made in place of a missing provider. */
  needsProvider?: true;
}

/** The arguments that making a key takes at run time: those of a class's constructor. */
export type ArgumentsOf<K> = K extends abstract new (...args: infer Args) => unknown
  ? Args
  : unknown[];

export type ValueOf<K> = K extends Key<infer T> ? T : never;

/** Makes a key for what has no class. The name is for error messages. */
export function token<T>(name: string): Token<T> {
  return { name } as unknown as Token<T>;
}

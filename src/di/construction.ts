/** What is being made right now, outermost first. `inject()` and error messages read it. */
import type { Container } from './container.js';
import type { Key } from './key.js';

export interface Step {
  key: Key;
  scope: Container;
  /** Tells a cycle from a key that a child wraps around its parent's. */
  registration: object;
}

export const steps: Step[] = [];

/** The container that `inject()` would get from. */
export const currentContainer = (): Container | undefined => steps.at(-1)?.scope;

/** A key may be `undefined`, after a circular import, or another library's string or symbol. */
const nameOf = (key: unknown): string => (key as { name?: string } | null)?.name ?? String(key);

/** Throws `problem` with the chain of keys, as in "No provider for Api (Users → Api)". */
export function fail(problem: string, key: Key): never {
  const chain = [...steps.map((step) => step.key), key].map(nameOf);
  throw new Error(`${problem} ${nameOf(key)} (${chain.join(' → ')})`);
}

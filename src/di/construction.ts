/** What is being made right now, outermost first. `inject()` and error messages read it. */
import type { Key } from './key.js';

export interface Step {
  key: Key;
  /** The container that is making it. */
  scope: object;
  /** Tells a cycle from a key that a child wraps around its parent's. */
  registration: object;
}

export const steps: Step[] = [];

/** A key may be `undefined`, after a circular import, or another library's string or symbol. */
const nameOf = (key: unknown): string => (key as { name?: string } | null)?.name ?? String(key);

/** Throws `problem` with the chain of keys, as in "No provider for Api (Users → Api)". */
export function fail(problem: string, key: Key): never {
  const chain = [...steps.map((step) => step.key), key].map(nameOf);
  throw new Error(`${problem} ${nameOf(key)} (${chain.join(' → ')})`);
}

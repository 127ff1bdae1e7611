/** The two events of the community context protocol. */
import { Container } from './container.js';
import type { Key } from './key.js';

export const REQUEST = 'context-request';
/** Says that a provider for a key has appeared, so that requests for it are worth repeating. */
export const PROVIDER = 'context-provider';

export type Answer = (value: unknown, unsubscribe?: () => void) => void;

export interface ContextEvent extends Event {
  context: Key;
  /** Libraries that follow an early draft leave it out. */
  contextTarget?: EventTarget;
  callback: Answer;
  subscribe?: boolean;
}

/** With a `callback` it is a request, and without one an announcement. */
export function send(
  contextTarget: EventTarget,
  context: Key,
  callback?: Answer,
  subscribe?: boolean,
): void {
  const event = new Event(callback ? REQUEST : PROVIDER, { bubbles: true, composed: true });
  member(contextTarget, 'dispatchEvent').call(
    contextTarget,
    Object.assign(event, { context, contextTarget, callback, subscribe }),
  );
}

/** Whether an announcement matters for `key`. A whole container may answer for any class. */
export function concerns(announcement: Event, key: Key): boolean {
  return [key, Container].includes((announcement as ContextEvent).context);
}

/**
 * A method or flag of `target`. If that is a form, a field with the same name shadows it, which
 * shows in its being an object. This folder cannot import `dom/unshadowed.ts`.
 */
export function member<Target extends object, Name extends keyof Target>(
  target: Target,
  name: Name,
): Target[Name] {
  const own = target[name];
  return typeof own === 'object'
    ? Reflect.get(Object.getPrototypeOf(target) as Target, name, target)
    : own;
}

import { Container } from './container.js';
import { allRegistrations, watchers } from './internal.js';
import type { Key } from './key.js';
import {
  concerns,
  member,
  PROVIDER,
  REQUEST,
  send,
  type Answer,
  type ContextEvent,
} from './protocol.js';
import { standsForItself } from './registration.js';

interface Subscription {
  consumer: EventTarget;
  key: Key;
  unsubscribe: () => void;
}

/**
 * Makes `container` answer for `element` and everything inside it. A request for a token that it
 * does not have goes on to providers further out. Returns the undo.
 */
export function provide(element: EventTarget, container: Container): () => void {
  const subscriptions = new Map<Answer, Subscription>();
  /** A consumer that asks again gets the same value, also of a transient. */
  const answers = new Map<Key, WeakMap<Answer, unknown>>();

  const onRequest = (event: Event): void => {
    const { context: key, contextTarget, callback, subscribe } = event as ContextEvent;
    if (!container.has(key) && !standsForItself(key)) return;
    event.stopImmediatePropagation();
    const given = answers.get(key) ?? new WeakMap<Answer, unknown>();
    answers.set(key, given);
    if (!given.has(callback)) given.set(callback, container.get(key));
    if (subscribe && !subscriptions.has(callback)) {
      const consumer = contextTarget ?? event.composedPath()[0] ?? element;
      subscriptions.set(callback, {
        consumer,
        key,
        unsubscribe: () => subscriptions.delete(callback),
      });
    }
    callback(given.get(callback), subscriptions.get(callback)?.unsubscribe);
  };

  /** The value has changed, or a nearer provider may now have it. Repeating the request finds out. */
  const onProvider = (event: Event): void => {
    for (const [callback, { consumer, key }] of [...subscriptions]) {
      if (concerns(event, key)) send(consumer, key, callback, true);
    }
  };
  const announce = (key: Key): void => {
    answers.delete(key);
    send(element, key);
  };

  const add = member(element, 'addEventListener');
  const remove = member(element, 'removeEventListener');
  add.call(element, REQUEST, onRequest);
  add.call(element, PROVIDER, onProvider);
  container[watchers].add(announce);
  for (const [key] of container[allRegistrations]()) announce(key);
  return () => {
    remove.call(element, REQUEST, onRequest);
    container[watchers].delete(announce);
    announce(Container);
    remove.call(element, PROVIDER, onProvider);
  };
}

import type { Key } from './key.js';
import { concerns, member, PROVIDER, send, type Answer } from './protocol.js';

export interface Consumer<T> {
  /** What the nearest provider has, or `undefined` while there is none. */
  readonly value: T | undefined;
}

/** The part of a Lit element that tells when it connects, and re-renders it. */
interface ControllerHost {
  addController(controller: { hostConnected(): void; hostDisconnected(): void }): void;
  requestUpdate(): void;
}

/** Weak, because a plain element does not say when it has left the page. */
const consumers = new Set<WeakRef<EventListener>>();
/** Keeps each of those listeners alive for as long as its element is. */
const listeners = new WeakMap<Element, EventListener[]>();

function tellConsumers(event: Event): void {
  for (const consumer of [...consumers]) {
    const listener = consumer.deref();
    if (listener) listener(event);
    else consumers.delete(consumer);
  }
}

/**
 * Gets `key` from the nearest provider around `host`, also from one that comes later. A Lit element
 * re-renders when the value changes. Any other element asks whenever `value` is read.
 */
export function consume<T>(
  host: Element,
  key: Key<T>,
  onChange?: (value: T | undefined) => void,
): Consumer<T> {
  const lit = host as Partial<ControllerHost>;
  const addController = member(lit, 'addController');
  const isConnected = (): boolean => member(host, 'isConnected');
  const subscribes = !!(addController ?? onChange);
  let value: T | undefined;
  let answered = false;
  let unsubscribe: (() => void) | undefined;

  const answer: Answer = (next, end) => {
    if (end !== unsubscribe) unsubscribe?.();
    unsubscribe = end;
    answered = true;
    if (Object.is(next, value)) return;
    value = next as T;
    member(lit, 'requestUpdate')?.call(host);
    onChange?.(value);
  };
  const ask = (): void => {
    answered = false;
    send(host, key, answer, subscribes && isConnected());
    // Off the page it keeps what it had, which it may need for cleaning up.
    if (!(answered as boolean) && isConnected()) answer(undefined);
  };
  const onProvider = (event: Event): void => {
    if (concerns(event, key)) ask();
  };
  const entry = new WeakRef(onProvider);
  listeners.set(host, [...(listeners.get(host) ?? []), onProvider]);
  const hostConnected = (): void => {
    consumers.add(entry);
    // Capturing, since providers may stop an announcement on its way out.
    document.addEventListener(PROVIDER, tellConsumers, true);
    ask();
  };
  const hostDisconnected = (): void => {
    answer(value);
    consumers.delete(entry);
    if (!consumers.size) document.removeEventListener(PROVIDER, tellConsumers, true);
  };

  if (addController) addController.call(host, { hostConnected, hostDisconnected });
  else if (onChange) {
    member(host, 'addEventListener').call(host, PROVIDER, onProvider);
    queueMicrotask(hostConnected);
  }
  return {
    get value() {
      if (!addController) ask();
      return value;
    },
  };
}

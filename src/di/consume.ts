import type { Key } from './key.js';
import { enter, leave, watchAround } from './page-changes.js';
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

/** Keeps each listener alive for as long as its element is. */
const listeners = new WeakMap<Element, unknown[]>();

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
  let value: T | undefined;
  let unsubscribe: (() => void) | undefined;
  let isAsking = false;
  let isAnswered = false;
  /** Whether the answer came after the request had gone by. Asking again would lose it. */
  let isLate = false;
  let isOnPage: boolean | undefined;

  const take = (next: unknown, end?: () => void): void => {
    if (end !== unsubscribe) unsubscribe?.();
    unsubscribe = end;
    if (Object.is(next, value)) return;
    value = next as T;
    member(lit, 'requestUpdate')?.call(host);
    onChange?.(value);
  };
  const answer: Answer = (next, end) => {
    if (!isAnswered) isLate = !isAsking;
    isAnswered = true;
    take(next, end);
    if (end && !isConnected()) hostDisconnected();
  };
  const ask = (): void => {
    isAnswered = false;
    isAsking = true;
    send(host, key, answer, !!(addController ?? onChange) && isConnected());
    isAsking = false;
    // Off the page it keeps what it had, which it may need for cleaning up.
    if (!(isAnswered as boolean) && !isLate && isConnected()) take(undefined);
  };
  const hostConnected = (): void => {
    isOnPage = true;
    enter(entry);
    ask();
  };
  const hostDisconnected = (): void => {
    isOnPage = isLate = false;
    take(value);
    leave(entry, !addController);
  };
  const onPageChange = (announcement?: Event): void => {
    if (announcement) {
      if (concerns(announcement, key)) ask();
    } else if (isOnPage !== isConnected()) {
      watchAround(host);
      if (isConnected()) hostConnected();
      else hostDisconnected();
    }
  };
  const entry = new WeakRef(onPageChange);
  listeners.set(host, [...(listeners.get(host) ?? []), onPageChange]);

  if (addController) addController.call(host, { hostConnected, hostDisconnected });
  else if (onChange) {
    member(host, 'addEventListener').call(host, PROVIDER, onPageChange);
    queueMicrotask(onPageChange);
  }
  return {
    get value() {
      if (!addController && !isLate) ask();
      return value;
    },
  };
}

/** A typed event bus. */
export interface Channel<T> {
  /** Calls every listener. A message published by a listener waits until this one is delivered. */
  publish(payload: T): void;
  /** With a `host`, it listens only while that element is connected. Returns the undo. */
  subscribe(listener: (payload: T) => void, host?: Node): () => void;
}

export function channel<T = void>(): Channel<T> {
  type Listener = (payload: T) => void;
  const subscriptions = new Set<() => Listener | undefined>();
  /** The element holds its listeners, and the channel does not hold the element. */
  const byHost = new WeakMap<Node, Map<object, Listener>>();
  const queue: T[] = [];

  const deliver = (payload: T): void => {
    for (const subscription of [...subscriptions]) {
      try {
        if (subscriptions.has(subscription)) subscription()?.(payload);
      } catch (error) {
        console.error('A subscriber failed:', error);
      }
    }
  };

  const whileConnected = (host: WeakRef<Node>): (() => Listener | undefined) => {
    const subscription = (): Listener | undefined => {
      const element = host.deref();
      if (!element) subscriptions.delete(subscription);
      return element?.isConnected ? byHost.get(element)?.get(subscription) : undefined;
    };
    return subscription;
  };

  return {
    publish(payload) {
      if (queue.push(payload) > 1) return;
      for (const each of queue) deliver(each);
      queue.length = 0;
    },
    subscribe(listener, host) {
      const subscription = host ? whileConnected(new WeakRef(host)) : () => listener;
      if (host) {
        const listeners = byHost.get(host) ?? new Map<object, Listener>();
        byHost.set(host, listeners.set(subscription, listener));
      }
      subscriptions.add(subscription);
      return () => {
        subscriptions.delete(subscription);
        if (host) byHost.get(host)?.delete(subscription);
      };
    },
  };
}

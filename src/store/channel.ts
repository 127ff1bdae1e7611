/** A typed event bus. */
export interface Channel<T> {
  /** Calls every listener. A message published by a listener waits until this one is delivered. */
  publish(payload: T): void;
  /** With a `host`, it listens only while that element is connected. Returns the undo. */
  subscribe(listener: (payload: T) => void, host?: Node): () => void;
}

/** On a form, a field named "isConnected" shadows the flag. */
function isConnected(node: Node): boolean {
  const holder = typeof node.isConnected === 'object' ? Node.prototype : node;
  return Reflect.get(holder, 'isConnected', node);
}

export function channel<T = void>(): Channel<T> {
  type Listener = (payload: T) => void;
  const subscriptions = new Set<() => Listener | undefined>();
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

  /** The element holds its listener, and the channel does not hold the element. */
  const whileConnected = (host: Node, listener: Listener): (() => Listener | undefined) => {
    const weakHost = new WeakRef(host);
    const held = new WeakMap([[host, listener]]);
    const subscription = (): Listener | undefined => {
      const element = weakHost.deref();
      if (!element) subscriptions.delete(subscription);
      return element && isConnected(element) ? held.get(element) : undefined;
    };
    return subscription;
  };

  return {
    publish(payload) {
      const isDelivering = queue.length > 0;
      queue.push(payload);
      if (isDelivering) return;
      for (const each of queue) deliver(each);
      queue.length = 0;
    },
    subscribe(listener, host) {
      const subscription = host ? whileConnected(host, listener) : () => listener;
      subscriptions.add(subscription);
      return () => {
        subscriptions.delete(subscription);
      };
    },
  };
}

/** Calls the `on…` props for the element's own events. */
import { groupOf } from '../../checkable/internal.js';
import type { Member } from '../../checkable/members.js';
import { listen, undoAll } from '../../dom/events.js';
import type { Host, Props, Shape } from './shape.js';

type Handler = ((event: Event) => void) | null | undefined;

/** Form libraries read `name` and `value` from an event's target. In a group, the group has them. */
export function fromGroup<Fired extends { target: unknown }>(
  event: Fired,
  host: Element | null,
): Fired {
  if (!host || (event.target as Partial<Member>)[groupOf] !== host) return event;
  return new Proxy(event, {
    get(_, key) {
      const value: unknown = key === 'target' ? host : Reflect.get(event, key);
      return typeof value === 'function' && key !== 'constructor'
        ? (value.bind(event) as unknown)
        : value;
    },
  });
}

/** Returns what removes the listeners. `latest` gives the handlers of the last render. */
export function callHandlers(host: Host, { events }: Shape, latest: () => Props): () => void {
  return undoAll(
    ...Object.entries(events).map(([prop, type]) =>
      listen(host, type as keyof DocumentEventMap, (fired) => {
        const event = fromGroup(fired, host);
        // A control in one of its slots has edits of its own.
        if (event.target !== host && (type === 'input' || type === 'change')) return;
        (latest()[prop] as Handler)?.(event);
      }),
    ),
  );
}

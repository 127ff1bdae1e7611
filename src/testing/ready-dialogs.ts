/** Makes the imported `dialogs` follow a stage's providers, as an injected service does. */
import type { Container } from '../di/index.js';
import type { DialogOptions } from '../dialogs/ref.js';
import { DialogService, dialogs } from '../dialogs/service.js';
import { undoAll } from '../dom/events.js';
import { patch } from './patch.js';

const METHODS = ['open', 'alert', 'confirm', 'prompt', 'cancelAll'] as const;

/** The service that is registered in `container`, if one is. */
export const serviceIn = (container: Container | undefined): DialogService | undefined =>
  container?.has(DialogService) ? container.get(DialogService) : undefined;

/** Returns the undo. */
export function redirectDialogs(container: Container): () => void {
  const service = serviceIn(container) ?? dialogs;
  if (service === dialogs) {
    const { open } = DialogService.prototype;
    return patch(dialogs, 'open', {
      value: (content: never, options?: DialogOptions) =>
        open.call(dialogs, content, { container, ...options }),
    });
  }
  return undoAll(
    patch(dialogs, 'active', { get: () => service.active }),
    ...METHODS.map((name) =>
      patch(dialogs, name, {
        value: (...args: unknown[]): unknown => Reflect.apply(service[name], service, args),
      }),
    ),
  );
}

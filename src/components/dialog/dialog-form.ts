import { submissionAttribute } from '../../dom/attributes.js';
import { defaultAction } from '../../dom/events.js';

/**
 * Makes `<form method="dialog">` close `host`. The browser only looks for a `<dialog>` among the
 * form's ancestors, and ours is in the shadow root.
 */
export function closeOnDialogSubmit(host: HTMLElement & { close(value?: string): void }): void {
  const onSubmit = (event: SubmitEvent): void => {
    const nearest = event.composedPath().find((node) => node instanceof HTMLDialogElement);
    if (nearest?.getRootNode() !== host.shadowRoot) return;
    defaultAction(event, () => {
      if (submissionAttribute(event, 'method')?.toLowerCase() !== 'dialog') return;
      // Or the browser would go on to close a native dialog further out.
      event.preventDefault();
      host.close(event.submitter?.getAttribute('value') ?? '');
    });
  };
  host.addEventListener('submit', onSubmit, true);
}

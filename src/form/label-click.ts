import { listen } from '../core/events.js';

const INTERACTIVE = 'a[href],button,input,select,textarea,details';

/**
 * The browser follows a click on a label with one on its control, and from outside `root` both
 * would look like clicks on the host. Links and other controls in the label get no second click,
 * so theirs go through.
 */
export function hideLabelClick(event: Event, root: Node): void {
  const nearest = event
    .composedPath()
    .find((node) => node instanceof Element && node.matches(`label,${INTERACTIVE}`));
  if (nearest instanceof HTMLLabelElement && nearest.getRootNode() === root) {
    event.stopImmediatePropagation();
  }
}

/**
 * Call it for a click on a part of `host` that is no native control. If a label is around the
 * host, Firefox follows that click with a second one.
 */
export function hideSecondClick(host: Element): void {
  if (!host.closest('label')) return;
  const hide = (event: Event): void => {
    if (event.composedPath()[0] === host) event.stopImmediatePropagation();
  };
  setTimeout(listen(window, 'click', hide, true));
}

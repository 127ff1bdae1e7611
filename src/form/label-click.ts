const INTERACTIVE = 'a[href],button,input,select,textarea,details';

/**
 * A `click` listener for a control's shadow root. The browser follows a click on a label with one
 * on its control, and from outside both would look like clicks on the host. Links and other
 * controls in the label get no second click, so theirs go through.
 */
export function hideLabelClick(event: Event): void {
  const nearest = event
    .composedPath()
    .find((node) => node instanceof Element && node.matches(`label,${INTERACTIVE}`));
  if (nearest instanceof HTMLLabelElement && nearest.getRootNode() === event.currentTarget) {
    event.stopPropagation();
  }
}

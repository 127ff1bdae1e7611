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

/**
 * A `click` listener for a label in the shadow root. The browser follows a click on a label with
 * one on its control, and from outside both would look like clicks on the host. Links and other
 * controls in the label get no second click, so theirs go through.
 */
export function hideLabelClick(event: Event): void {
  const path = event.composedPath() as Element[];
  const inLabel = path.slice(0, path.indexOf(event.currentTarget as Element));
  const interactive = 'a[href],button,input,select,textarea,details';
  if (!inLabel.some((node) => node instanceof Element && node.matches(interactive))) {
    event.stopPropagation();
  }
}

/**
 * Shows a popover and leaves focus alone, which it does only while it is inert. A focus listener that
 * showed or hid another popover meanwhile would throw in Firefox.
 */
export function showSurface(surface: HTMLElement, source?: HTMLElement): void {
  surface.inert = true;
  surface.showPopover(source ? { source } : {});
  surface.inert = false;
}

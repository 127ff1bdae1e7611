/** Shows and hides a surface: the element with `popover="manual"` that enters the top layer. */

/**
 * Shows it and leaves focus alone, which a popover does only while it is inert. In Firefox, a focus
 * listener that showed or hid another popover meanwhile would throw.
 */
export function showSurface(surface: HTMLElement, source?: HTMLElement): void {
  surface.inert = true;
  surface.showPopover(source ? { source } : {});
  surface.inert = false;
}

export function hideSurface(surface: HTMLElement): void {
  if (surface.matches(':popover-open')) surface.hidePopover();
}

/**
 * Starts its exit animation, and resolves when that is over. Only Chromium can keep a closed
 * element in the top layer while it fades. So the surface stays there as an inert popover, which
 * the style sheet animates out.
 */
export function animateOut(surface: HTMLElement): Promise<unknown> {
  surface.inert = true;
  if (surface.isConnected) surface.togglePopover(true);
  const finite = surface
    .getAnimations()
    .filter(({ effect }) => effect?.getTiming().iterations !== Infinity);
  return Promise.allSettled(finite.map(({ finished }) => finished));
}

/**
 * Starts a surface's exit animation, and resolves when it is over. Only Chromium can keep a closed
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

export function hidePopover(surface: HTMLElement): void {
  if (surface.matches(':popover-open')) surface.hidePopover();
}

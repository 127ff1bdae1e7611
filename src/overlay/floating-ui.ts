/** Placement for engines without CSS anchor positioning. Loaded only there. */
import { computePosition, flip, limitShift, offset, platform, shift } from '@floating-ui/dom';
import {
  GAP,
  isVertical,
  type Dimensions,
  type Placement,
  type Side,
  type Spot,
} from './placement.js';

const sideOf = (placement: Placement): Side => placement.split('-')[0] as Side;

export async function placeWithFloatingUi(
  anchor: DOMRect,
  surface: HTMLElement,
  screen: Dimensions,
  wanted: Placement,
): Promise<Spot> {
  const { width, height } = surface.getBoundingClientRect();
  const { x, y, placement } = await computePosition(
    { getBoundingClientRect: () => anchor },
    surface,
    {
      placement: wanted,
      strategy: 'fixed',
      // Everything in the viewport's pixels. Floating UI's own measures do not allow for CSS zoom.
      platform: {
        ...platform,
        getOffsetParent: () => window,
        getClippingRect: () => ({ x: 0, y: 0, ...screen }),
        convertOffsetParentRelativeRectToViewportRelativeRect: ({ rect }) => rect,
        getElementRects: () => ({ reference: anchor, floating: { x: 0, y: 0, width, height } }),
      },
      middleware: [
        offset(GAP),
        flip({
          padding: GAP - 1,
          crossAxis: false,
          flipAlignment: false,
          fallbackAxisSideDirection: isVertical(sideOf(wanted)) ? 'none' : 'end',
        }),
        shift({ padding: GAP, limiter: limitShift() }),
      ],
    },
  );
  return { x, y, side: sideOf(placement) };
}

/** Placement for engines without CSS anchor positioning. Loaded only there. */
import { computePosition, flip, limitShift, offset, shift } from '@floating-ui/dom';
import { GAP, isVertical, type Placement, type Side, type Spot } from './placement.js';

const sideOf = (placement: Placement): Side => placement.split('-')[0] as Side;

export async function placeWithFloatingUi(
  anchor: DOMRect,
  surface: HTMLElement,
  wanted: Placement,
): Promise<Spot> {
  const { x, y, placement } = await computePosition(
    { getBoundingClientRect: () => anchor },
    surface,
    {
      placement: wanted,
      strategy: 'fixed',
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

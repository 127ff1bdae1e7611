/** The hosts that point at something. */
import { SashPopover } from '../../components/popover/popover.js';
import { SashTooltip } from '../../components/tooltip/tooltip.js';
import { create } from '../../core/create.js';
import type { Placement } from '../../overlay/placement.js';
import type { Anchor } from '../../overlay/position.js';
import type { DialogHost } from '../host.js';
import { peekStyles } from './frame.styles.js';
import { overlayFrame } from './overlay-frame.js';

export interface AnchoredHostOptions {
  /** An element, or a point `{ x, y }` in the viewport. */
  anchor: Anchor;
  placement?: Placement;
}

const sizeProperty = '--sash-popover-width';

function aimed<Host extends SashPopover | SashTooltip>(
  element: Host,
  name: string,
  options: Partial<AnchoredHostOptions> | undefined,
): Host {
  const { anchor, placement } = options ?? {};
  const isOnPage = anchor instanceof Element ? anchor.isConnected : typeof anchor?.x === 'number';
  if (!isOnPage) throw new TypeError(`${name}() needs an anchor: a connected element, or { x, y }`);
  if (anchor instanceof Element) element.dir = anchor.matches(':dir(rtl)') ? 'rtl' : 'ltr';
  return Object.assign(element, { anchor, placement });
}

/** Shows a dialog in a `sash-popover`, and keeps focus inside it. */
export function asPopover(options: AnchoredHostOptions): DialogHost {
  return (content, dialog) => {
    const element = Object.assign(create(SashPopover), {
      trigger: 'manual',
      arrow: true,
      trap: true,
    });
    return overlayFrame(aimed(element, 'asPopover', options), content, dialog, {
      sizeProperty,
      inline: true,
    });
  };
}

/** Shows a dialog as a peek. It takes no focus, and goes when the user leaves it and its anchor. */
export function asTooltip(options: AnchoredHostOptions): DialogHost {
  return (content, dialog) =>
    overlayFrame(aimed(create(SashTooltip), 'asTooltip', options), content, dialog, {
      sizeProperty,
      inline: true,
      styles: [peekStyles],
    });
}

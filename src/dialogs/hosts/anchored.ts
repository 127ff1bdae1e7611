/** The hosts that point at something. */
import { SashPopover } from '../../components/popover/popover.js';
import { SashTooltip } from '../../components/tooltip/tooltip.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { create } from '../../element/register.js';
import { isHovered } from '../../overlay/interest.js';
import type { Placement } from '../../overlay/placement.js';
import type { Anchor } from '../../overlay/position.js';
import type { DialogHost, DialogRef } from '../ref.js';
import { routable } from '../service.js';
import { peekStyles } from './frame.styles.js';
import { waitForInterest } from './hover-delay.js';
import { overlayFrame } from './overlay-frame.js';

export interface AnchoredHostOptions {
  /** An element, or a point `{ x, y }` in the viewport. */
  anchor: Anchor;
  placement?: Placement;
}

/** Any event's `currentTarget` is taken as an anchor. One that is no element is thrown. */
type Options = Omit<AnchoredHostOptions, 'anchor'> & { anchor: Anchor | EventTarget | null };

const BUTTON = 'button,a,[role=button]';
const sizeProperty = '--sash-popover-width';

function withAnchor<Host extends SashPopover | SashTooltip>(
  element: Host,
  name: string,
  options: Options | undefined,
): Host {
  const { anchor, placement } = (options ?? {}) as Partial<AnchoredHostOptions>;
  const isOnPage =
    anchor instanceof Element ? unshadowed(anchor).isConnected : typeof anchor?.x === 'number';
  if (!isOnPage) throw new TypeError(`${name}() needs an anchor: a connected element, or { x, y }`);
  if (anchor instanceof Element)
    element.dir = unshadowed(anchor).matches(':dir(rtl)') ? 'rtl' : 'ltr';
  return Object.assign(element, { anchor, placement });
}

/** A new click on the anchor is for the open popover. Its own listener would open a second one. */
function toggleOnPress(anchor: Element, dialog: DialogRef): void {
  const {
    signal,
    options: { closedBy = 'any' },
  } = dialog;
  const onClick = (event: Event): void => {
    event.stopImmediatePropagation();
    if (closedBy === 'any') void dialog.dismiss();
  };
  const onPress = (event: Event): void => {
    // An anchor that is a whole area keeps the clicks on the controls in it.
    if (!unshadowed(anchor).matches(BUTTON) && event.target !== anchor) return;
    unshadowed(anchor).addEventListener('click', onClick, { capture: true, once: true, signal });
  };
  unshadowed(anchor).addEventListener('pointerdown', onPress, { signal });
}

/** Shows a dialog in a `sash-popover`, and keeps focus inside it. */
export function asPopover(options: Options): DialogHost {
  return routable((content, dialog) => {
    const element = Object.assign(create(SashPopover), {
      trigger: 'manual',
      arrow: true,
      trap: true,
    });
    withAnchor(element, 'asPopover', options);
    if (options.anchor instanceof Element) toggleOnPress(options.anchor, dialog);
    return overlayFrame(element, content, dialog, {
      sizeProperty,
      hasLabel: true,
      inline: true,
    });
  });
}

/**
 * Shows a dialog as a peek. It takes no focus, and goes when the user leaves it and its anchor. With
 * `delay`, it shows only once the pointer or the keyboard's focus has rested there for that long.
 */
export function asTooltip(options: Options & { delay?: number }): DialogHost {
  const { anchor, delay } = (options as typeof options | undefined) ?? {};
  const isAnchorHovered = (): boolean => anchor instanceof Element && isHovered(anchor);
  let wasHovered = isAnchorHovered();

  const host: DialogHost = (content, dialog) => {
    const element = withAnchor(create(SashTooltip), 'asTooltip', options);
    // The user has moved on while the content was loading.
    if (wasHovered && !isAnchorHovered()) dialog.abort('dismiss');
    wasHovered = false;
    const frame = overlayFrame(element, content, dialog, {
      sizeProperty,
      inline: true,
      styles: [peekStyles],
    });
    if (!delay || !(anchor instanceof HTMLElement)) return frame;

    // With an anchor, it would show by itself as any tooltip does.
    element.anchor = null;
    const show = async (): Promise<unknown> => {
      if (!(await waitForInterest(anchor, delay, dialog))) return undefined;
      element.anchor = anchor;
      return frame.show?.();
    };
    return { ...frame, show };
  };
  return routable(host, { isQuiet: true });
}

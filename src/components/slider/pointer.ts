/** Turns a press on a slider into moves of one of its thumbs. */
import { trackDrag } from '../../dom/track-drag.js';
import type { Scale } from './scale.js';

export interface SliderView {
  track: HTMLElement;
  inputs: HTMLInputElement[];
  scale: Scale;
  vertical: boolean;
  /** Tells whether the slider's value has changed. */
  moveThumb(input: HTMLInputElement, value: number): boolean;
  end(): void;
}

interface Drag {
  vertical: boolean;
  /** The pointer has pressed or moved. */
  move(event: PointerEvent): void;
  end(): void;
}

/**
 * Follows the pointer of a `pointerdown` until it lets go. A finger may be about to scroll the
 * page, so it counts only once it moves along the track, or lifts.
 */
function drag(down: PointerEvent, { vertical, move, end }: Drag): void {
  let started = down.pointerType !== 'touch';
  const onMove = (event: PointerEvent): void => {
    const sideways = Math.abs(event.x - down.x) - Math.abs(event.y - down.y);
    started ||= vertical ? sideways < 0 : sideways > 0;
    if (started) move(event);
  };
  trackDrag(down, onMove, ({ type }) => {
    if (!started && type === 'pointerup') move(down);
    end();
  });
  if (started) move(down);
}

export function followPointer(down: PointerEvent, view: SliderView): void {
  const { track, inputs, scale, vertical, moveThumb, end } = view;
  const shareAt = ({ x, y }: PointerEvent): number => {
    const { left, bottom, width, height } = track.getBoundingClientRect();
    if (vertical) return (bottom - y) / height;
    const share = (x - left) / width;
    return getComputedStyle(track).direction === 'rtl' ? 1 - share : share;
  };
  const [lower = 0, upper = lower] = inputs.map((each) => scale.shareOf(each.valueAsNumber));
  const held = inputs.findIndex(({ parentElement }) => down.composedPath()[0] === parentElement);
  // A thumb that is held off its centre does not jump.
  const offset = held < 0 ? 0 : (held ? upper : lower) - shareAt(down);
  // Of two thumbs on one spot, the direction of the drag picks one.
  let input = lower === upper ? undefined : inputs[held];

  const move = (event: PointerEvent): void => {
    const share = shareAt(event) + offset;
    const thumb = input ?? inputs.at(share > (lower + upper) / 2 ? -1 : 0);
    // A track that has been hidden or removed has no length.
    if (!thumb || thumb.disabled || !isFinite(share)) return;
    thumb.focus({ preventScroll: true, focusVisible: false });
    if (held >= 0 && event === down) return;
    if (moveThumb(thumb, scale.valueAt(share))) input = thumb;
  };
  drag(down, { vertical, move, end });
}

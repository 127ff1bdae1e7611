import type { Modality } from './layers.js';
import { lockScroll } from './scroll-lock.js';

export const modality: Modality = {
  lockScroll,

  /** A press on the backdrop has the dialog as its target, like one on its border. */
  isOnBackdrop(event, surface) {
    const { left, right, top, bottom } = surface.getBoundingClientRect();
    const within = event.x >= left && event.x <= right && event.y >= top && event.y <= bottom;
    return event.composedPath()[0] === surface && !within;
  },
};

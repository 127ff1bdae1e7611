import type { ReactiveController, ReactiveElement } from 'lit';
import { listen, undoAll } from '../../dom/events.js';

/** Pixels at each end that a scroll button and the fade beside it cover. */
const EDGE = 48;

interface ScrollerOptions {
  /** The box that scrolls. Its first child holds the items. */
  viewport(): HTMLElement;
  isVertical(): boolean;
  /** The item to keep in view. */
  kept(): Element | undefined;
}

/** Scrolls a row or column that overflows, and never anything around it. */
export class Scroller implements ReactiveController {
  /** Whether there is more to see before and after what shows. The host renders when they change. */
  overflows = { start: false, end: false };

  readonly #host: ReactiveElement;
  readonly #options: ScrollerOptions;
  #stop: (() => void) | undefined;
  #frame: number | undefined;

  constructor(host: ReactiveElement, options: ScrollerOptions) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  hostConnected(): void {
    if (this.#host.hasUpdated) this.hostUpdated();
  }

  hostUpdated(): void {
    if (this.#stop || !this.#host.isConnected) return;
    const viewport = this.#options.viewport();
    const sizes = new ResizeObserver(this.#keepInView);
    for (const box of [viewport, ...viewport.children]) sizes.observe(box);
    this.#stop = undoAll(listen(viewport, 'scroll', this.#measure), () => {
      sizes.disconnect();
      if (this.#frame) cancelAnimationFrame(this.#frame);
      this.#stop = this.#frame = undefined;
    });
  }

  hostDisconnected(): void {
    this.#stop?.();
  }

  /** Brings the kept item into view before the next paint, so that a burst of changes shares a layout. */
  keepInView(): void {
    if (!this.#stop) return;
    this.#frame ??= requestAnimationFrame(() => {
      this.#frame = undefined;
      this.#keepInView();
    });
  }

  /** Scrolls by what shows between the buttons. */
  page(towards: 'start' | 'end'): void {
    const viewport = this.#options.viewport();
    const isVertical = this.#options.isVertical();
    const isMirrored = !isVertical && getComputedStyle(viewport).direction === 'rtl';
    const size = isVertical ? viewport.clientHeight : viewport.clientWidth;
    const distance = Math.max(size - 2 * EDGE, EDGE);
    this.#scrollBy((towards === 'end') === isMirrored ? -distance : distance, 'auto');
  }

  readonly #keepInView = (): void => {
    const item = this.#options.kept()?.getBoundingClientRect();
    if (item?.width) {
      const view = this.#options.viewport().getBoundingClientRect();
      const [from, to] = this.#options.isVertical()
        ? (['top', 'bottom'] as const)
        : (['left', 'right'] as const);
      const room = view[to] - view[from] - (item[to] - item[from]);
      const margin = Math.min(EDGE, room / 2);
      const before = Math.min(item[from] - margin - view[from], 0);
      const after = Math.max(item[to] + margin - view[to], 0);
      if (before || after) this.#scrollBy(before || after, 'instant');
    }
    this.#measure();
  };

  readonly #measure = (): void => {
    const viewport = this.#options.viewport();
    const [offset, range] = this.#options.isVertical()
      ? [viewport.scrollTop, viewport.scrollHeight - viewport.clientHeight]
      : [Math.abs(viewport.scrollLeft), viewport.scrollWidth - viewport.clientWidth];
    // Scroll positions are rounded.
    const [start, end] = [offset > 1, range - offset > 1];
    if (start === this.overflows.start && end === this.overflows.end) return;
    this.overflows = { start, end };
    this.#host.requestUpdate();
  };

  #scrollBy(distance: number, behavior: ScrollBehavior): void {
    const axis = this.#options.isVertical() ? 'top' : 'left';
    this.#options.viewport().scrollBy({ [axis]: distance, behavior });
  }
}

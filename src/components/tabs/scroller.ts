import { nothing, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { keepFocus, listen, undoAll } from '../../dom/events.js';
import { html } from '../../element/html.js';
import { CHEVRON_END, icon } from '../../element/icons.js';

/** Pixels at each end that a scroll button and the fade beside it cover. */
const EDGE = 48;

type End = 'start' | 'end';

/** Where an item is, in pixels from the start of what shows. */
interface Extent {
  from: number;
  to: number;
}

interface ScrollerOptions {
  /** The box that scrolls. Its first child holds the items. */
  viewport(): HTMLElement;
  isVertical(): boolean;
  /** The item to keep in view. */
  kept(): Element | undefined;
}

/** Scrolls a row or column that overflows, and never anything around it. */
export class Scroller implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #options: ScrollerOptions;
  /** Whether there is more to see before and after what shows. */
  #hasMore = { start: false, end: false };
  #stop: (() => void) | undefined;
  #frame: number | undefined;
  /** Where it has last scrolled to by itself, which tells that scroll from the user's. */
  #ownOffset = 0;
  /** Whether the user has scrolled the kept item out of view. A change of size then leaves it there. */
  #isScrolledAway = false;
  /** The button just pressed. It stays under the pointer, or one click too many would close a tab. */
  #pressed: End | undefined;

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
    const sizes = new ResizeObserver(this.#update);
    for (const box of [viewport, ...viewport.children]) sizes.observe(box);
    this.#stop = undoAll(listen(viewport, 'scroll', this.#onScroll), () => {
      sizes.disconnect();
      if (this.#frame) cancelAnimationFrame(this.#frame);
      this.#stop = this.#frame = this.#pressed = undefined;
      this.#isScrolledAway = false;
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
      this.#isScrolledAway = false;
      this.#setPressed(undefined);
      this.#update();
    });
  }

  /** Whether an end has a scroll button. The host renders when that changes. */
  hasButton(at: End): boolean {
    return this.#hasMore[at] || this.#pressed === at;
  }

  /** For a mouse. The keys and a screen reader scroll the items by moving among them. */
  renderButtons(): TemplateResult {
    return html`${this.#renderButton('start')}${this.#renderButton('end')}`;
  }

  #renderButton(towards: End): TemplateResult | typeof nothing {
    if (!this.hasButton(towards)) return nothing;
    const scroll = (): void => {
      const distance = Math.max(this.#size - 2 * EDGE, EDGE);
      this.#scrollBy(towards === 'end' ? distance : -distance);
    };
    const onPointer = ({ type }: Event): void => {
      this.#setPressed(type === 'pointerdown' ? towards : undefined);
    };
    return html`
      <button
        part="scroll-button"
        class="icon ${towards} ${this.#hasMore[towards] ? '' : 'spent'}"
        type="button"
        tabindex="-1"
        aria-hidden="true"
        @mousedown=${keepFocus}
        @click=${scroll}
        @pointerdown=${onPointer}
        @pointerleave=${onPointer}
      >
        <slot name="scroll-${towards}-icon">${icon(CHEVRON_END)}</slot>
      </button>
    `;
  }

  #setPressed(button: End | undefined): void {
    if (button === this.#pressed) return;
    this.#pressed = button;
    this.#host.requestUpdate();
  }

  get #size(): number {
    const viewport = this.#options.viewport();
    return this.#options.isVertical() ? viewport.clientHeight : viewport.clientWidth;
  }

  /** How far it is scrolled from its start. */
  get #offset(): number {
    const viewport = this.#options.viewport();
    return this.#options.isVertical() ? viewport.scrollTop : Math.abs(viewport.scrollLeft);
  }

  get #isMirrored(): boolean {
    const { direction } = getComputedStyle(this.#options.viewport());
    return !this.#options.isVertical() && direction === 'rtl';
  }

  /** Nothing while the kept item is not laid out. */
  #keptExtent(): Extent | undefined {
    const item = this.#options.kept()?.getBoundingClientRect();
    const size = this.#size;
    if (!item?.width || !size) return undefined;
    const view = this.#options.viewport().getBoundingClientRect();
    const length = this.#options.isVertical() ? 'height' : 'width';
    const inline = this.#isMirrored ? view.right - item.right : item.left - view.left;
    const from = this.#options.isVertical() ? item.top - view.top : inline;
    // A dialog is scaled while it opens. The boxes show that, and scroll positions do not.
    const scale = view[length] / size || 1;
    return { from: from / scale, to: (from + item[length]) / scale };
  }

  readonly #update = (): void => {
    const item = this.#isScrolledAway ? undefined : this.#keptExtent();
    if (item) {
      const size = this.#size;
      const room = size - (item.to - item.from);
      const margin = room > 0 ? Math.min(EDGE, room / 2) : EDGE;
      // If both ends cannot show, the start does.
      const distance = Math.min(item.from - margin, Math.max(item.to + margin - size, 0));
      if (distance) this.#scrollBy(distance);
      this.#ownOffset = this.#offset;
    }
    this.#measure();
  };

  readonly #onScroll = (): void => {
    const isOwn = this.#offset === this.#ownOffset && !this.#isScrolledAway;
    const item = isOwn ? undefined : this.#keptExtent();
    if (item) this.#isScrolledAway = item.from < -1 || item.to > this.#size + 1;
    this.#measure();
  };

  #measure(): void {
    const viewport = this.#options.viewport();
    const total = this.#options.isVertical() ? viewport.scrollHeight : viewport.scrollWidth;
    // Scroll positions are rounded.
    const [start, end] = [this.#offset > 1, total - this.#size - this.#offset > 1];
    if (start === this.#hasMore.start && end === this.#hasMore.end) return;
    this.#hasMore = { start, end };
    this.#host.requestUpdate();
  }

  /**
   * A positive distance goes towards the end. It is not animated: WebKit stops a smooth scroll when
   * the button and the fade of the other end appear.
   */
  #scrollBy(distance: number): void {
    const axis = this.#options.isVertical() ? 'top' : 'left';
    this.#options.viewport().scrollBy({ [axis]: this.#isMirrored ? -distance : distance });
  }
}

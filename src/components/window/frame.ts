/** Puts a window where its attributes say, and changes them as the user moves and resizes it. */
import { ancestors } from '../../dom/composed-tree.js';
import { listen, undoAll } from '../../dom/events.js';
import { trackDrag } from '../../dom/track-drag.js';
import type { Dimensions, Point } from '../../overlay/placement.js';
import { moved, resized, type Box, type Edge } from './geometry.js';

/** Pixels per press of an arrow key. */
const STEP = 16;
const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -STEP, y: 0 },
  ArrowRight: { x: STEP, y: 0 },
  ArrowUp: { x: 0, y: -STEP },
  ArrowDown: { x: 0, y: STEP },
};

type Host = HTMLElement & Box & { maximized: boolean };

/** All its measures are in the window's own pixels, which CSS `zoom` sets apart from the screen's. */
export class Frame {
  readonly #host: Host;
  readonly #surface: HTMLElement;
  #offset = 0;

  constructor(host: Host, surface: HTMLElement) {
    this.#host = host;
    this.#surface = surface;
  }

  /** Keeps it on the screen. With no position of its own it is `offset` pixels off the centre. */
  watch(offset: number): () => void {
    this.#offset = offset;
    const layOut = this.layOut.bind(this);
    const resizes = new ResizeObserver(layOut);
    resizes.observe(this.#surface);
    const stopListening = listen(window, 'resize', layOut);
    layOut();
    return () => {
      resizes.disconnect();
      stopListening();
    };
  }

  /** The attributes are only wishes: a window that a small screen has pushed aside goes back. */
  layOut(): void {
    const { width, height } = this.#host;
    // The properties read a negative number as none.
    const [x = NaN, y = NaN] = ['x', 'y'].map((name) =>
      parseFloat(this.#host.getAttribute(name) ?? ''),
    );
    const { style } = this.#surface;
    style.width = isNaN(width) ? '' : `${width}px`;
    style.height = isNaN(height) ? '' : `${height}px`;
    const [box, screen] = [this.#box(), this.#screen()];
    box.x = isNaN(x) ? (screen.width - box.width) / 2 + this.#offset : x;
    box.y = isNaN(y) ? (screen.height - box.height) / 2 + this.#offset : y;
    const spot = moved(box, { x: 0, y: 0 }, screen);
    style.left = `${Math.floor(spot.x)}px`;
    style.top = `${Math.floor(spot.y)}px`;
    // For the print styles: no script runs while the page is laid out for paper.
    style.setProperty('--_left', style.left);
    style.setProperty('--_width', `${box.width}px`);
  }

  /** For a `pointerdown` on the title bar, or on an edge. */
  drag(down: PointerEvent, edge?: Edge): void {
    if (down.button || !down.isPrimary) return;
    const start = this.#box();
    const zoom = this.#zoom();
    const onMove = ({ x, y }: PointerEvent): void => {
      this.#change(start, { x: (x - down.x) / zoom, y: (y - down.y) / zoom }, edge);
    };
    // WebKit would select the text that the pointer passes, and then drag that selection.
    const allowSelecting = undoAll(
      ...(['selectstart', 'dragstart'] as const).map((type) =>
        listen(
          window,
          type,
          (event) => {
            event.preventDefault();
          },
          true,
        ),
      ),
    );
    trackDrag(down, onMove, (end) => {
      allowSelecting();
      onMove(end.type === 'pointerup' ? end : down);
    });
  }

  /** For a `keydown` on the title bar. */
  nudge(event: KeyboardEvent): void {
    const by = ARROWS[event.key];
    if (!by || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    this.#change(this.#box(), by, event.shiftKey ? 'se' : undefined);
  }

  #change(start: Box, by: Point, edge: Edge | undefined): void {
    const host = this.#host;
    if (host.maximized) return;
    const { minWidth, minHeight } = getComputedStyle(this.#surface);
    const least = { width: parseFloat(minWidth), height: parseFloat(minHeight) };
    const screen = this.#screen();
    const before = this.#box();
    const next = edge ? resized(start, edge, by, least, screen) : moved(start, by, screen);
    const keys = Object.keys(next) as (keyof Point)[];
    if (keys.every((key) => Math.abs(next[key] - before[key]) < 1)) return;
    for (const key of keys) host[key] = Math.round(next[key]);
    this.layOut();
    host.dispatchEvent(new Event(edge ? 'resize' : 'move'));
  }

  /** Not the bounding rectangle, which the entry animation scales. */
  #box(): Box {
    const { left, top, width, height } = getComputedStyle(this.#surface);
    const [x, y] = [parseFloat(left), parseFloat(top)];
    return { x, y, width: parseFloat(width), height: parseFloat(height) };
  }

  #screen(): Dimensions {
    const { clientWidth, clientHeight } = document.scrollingElement ?? document.documentElement;
    const zoom = this.#zoom();
    return { width: clientWidth / zoom, height: clientHeight / zoom };
  }

  #zoom(): number {
    // WebKit has no `currentCSSZoom`.
    return ancestors(this.#surface)
      .filter((node) => node instanceof Element)
      .reduce((zoom, element) => zoom * (+getComputedStyle(element).zoom || 1), 1);
  }
}

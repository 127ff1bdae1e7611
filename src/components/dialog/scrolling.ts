/** What scrolls in a dialog: its body, or all of it when the header and footer leave little room. */
import { activeElement, contains } from '../../dom/composed-tree.js';
import { defaultAction, listen } from '../../dom/events.js';
import { matches } from '../../dom/unshadowed.js';

/** Pixels per press of an arrow key, and the share of the view per page, as browsers have them. */
const LINE = 40;
const PAGE = 0.875;

const overflows = (box: Element): boolean => box.scrollHeight > box.clientHeight;

export interface Sections {
  surface: HTMLElement;
  header: HTMLElement;
  body: HTMLElement;
  footer: HTMLElement;
}

export class Scrolling {
  readonly #sections: Sections;

  constructor(sections: Sections) {
    this.#sections = sections;
  }

  /** One of these scrolls when it is cramped: the surface, or in a window all below the title bar. */
  get #outerBoxes(): HTMLElement[] {
    const { surface, body } = this.#sections;
    return [surface, body.parentElement ?? surface];
  }

  /** Scrolls to the start, and follows the sizes of the sections and `children`. Returns the undo. */
  start(children: Iterable<Element>): () => void {
    const { surface, header, body, footer } = this.#sections;
    surface.removeAttribute('data-cramped');
    this.update();
    for (const box of [body, ...this.#outerBoxes]) box.scrollTo({ top: 0, behavior: 'instant' });

    let frame = 0;
    // A frame later, since a change of size from inside the observer is reported as an error.
    const resizes = new ResizeObserver(() => {
      frame = requestAnimationFrame(() => {
        this.update();
      });
    });
    for (const box of [surface, header, body, footer, ...children]) resizes.observe(box);
    const stopListening = listen(surface, 'keydown', this.#scrollFromOutside);
    return () => {
      resizes.disconnect();
      cancelAnimationFrame(frame);
      stopListening();
    };
  }

  update(): void {
    const { surface, header, body, footer } = this.#sections;
    const wasCramped = surface.hasAttribute('data-cramped');
    const isCramped =
      header.offsetHeight + footer.offsetHeight > surface.clientHeight / 2 &&
      (wasCramped ? this.#outerBoxes : [body]).some(
        // A window's resize handles overflow its surface, which does not scroll.
        (box) => overflows(box) && getComputedStyle(box).overflowY !== 'visible',
      );
    surface.toggleAttribute('data-cramped', isCramped);
    // WebKit does not let keys reach a scrolling area on its own.
    body.tabIndex = isCramped || overflows(body) ? 0 : -1;

    // A phone's keyboard can be what took the room.
    const active = activeElement();
    if (isCramped !== wasCramped && matches(active, ':read-write') && contains(surface, active))
      active?.scrollIntoView({ block: 'nearest' });
  }

  /** Focus often rests on a button of the header or footer, from where keys would scroll nothing. */
  readonly #scrollFromOutside = (event: KeyboardEvent): void => {
    const { surface, body } = this.#sections;
    const path = event.composedPath();
    const page = body.clientHeight * PAGE;
    const all = body.scrollHeight;
    const top = {
      ArrowUp: -LINE,
      ArrowDown: LINE,
      PageUp: -page,
      PageDown: page,
      Home: -all,
      End: all,
    }[event.key];
    const isOwn = path.find((node) => matches(node, 'dialog,[popover]')) === surface;
    const isSpare = matches(path[0], 'dialog,:is(button,a):not([role],[aria-haspopup])');
    if (!top || !isOwn || !isSpare || path.includes(body) || !overflows(body)) return;
    defaultAction(event, () => {
      body.scrollBy({ top });
      // Or the page behind a window scrolls too. With a modifier, it may be a shortcut of the browser.
      if (!event.altKey && !event.ctrlKey && !event.metaKey) event.preventDefault();
    });
  };
}

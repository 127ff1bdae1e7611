import { OUTLET } from '../dom/brands.js';

/** Tells the view around an outlet that its child has a place. It crosses closed shadow roots too. */
export const OUTLET_CONNECTED = 'sash-outlet';

/** There is no `HTMLElement` in Node. */
const Base = (globalThis as Partial<typeof globalThis>).HTMLElement ?? (Object as never);

/**
 * Where a router shows a view. One inside a view shows that route's child. It has no shadow root
 * and no styles. What you put in it shows until the first view takes its place.
 *
 * @tag sash-outlet
 */
export class SashOutlet extends Base {
  static tagName = 'sash-outlet';
  /** @internal */
  static [OUTLET] = true;

  /** @internal */
  connectedCallback(): void {
    this.dispatchEvent(
      new CustomEvent(OUTLET_CONNECTED, { bubbles: true, composed: true, detail: this }),
    );
  }
}

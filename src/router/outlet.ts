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

/** What the test helpers need of a `Router`. */
interface StartedRouter {
  readonly pending: boolean;
  stop(): void;
}

/** A symbol, since the outlet may be of an application's class. The test helpers have their own copy. */
const ROUTER = Symbol.for('sash.router');

type RootOutlet = Element & { [ROUTER]?: StartedRouter };

export function recordStart(outlet: RootOutlet, router: StartedRouter): void {
  outlet[ROUTER] = router;
}

/** For the test helpers, which have no other way to find a page's routers. */
export function routerStartedIn(outlet: RootOutlet): StartedRouter | undefined {
  return outlet[ROUTER];
}

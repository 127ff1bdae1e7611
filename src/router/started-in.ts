import type { Router } from './router.js';

/** A symbol, since the outlet may be of an application's class. The test helpers have their own copy. */
const ROUTER = Symbol.for('sash.router');

type RootOutlet = Element & { [ROUTER]?: Router };

export function noteStart(outlet: RootOutlet, router: Router): void {
  outlet[ROUTER] = router;
}

/** For the test helpers, which have no other way to find a page's routers. */
export function routerStartedIn(outlet: RootOutlet): Router | undefined {
  return outlet[ROUTER];
}

import type { Router } from './router.js';

/** The outlet that a router was started in. */
export type RootOutlet = Element & { router?: Router };

/** For the test helpers, which have no other way to find a page's routers. */
export function routerStartedIn({ router }: RootOutlet): Router | undefined {
  return router instanceof EventTarget && 'clearCache' in router ? router : undefined;
}

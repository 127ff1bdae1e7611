import type { DialogHost } from '../host.js';
import { serveRouters } from '../routed.js';
import { dialogs } from '../service.js';

/** Brings the ready service along, for an application that uses its hosts only in routes. */
export function routable(host: DialogHost): DialogHost {
  serveRouters(dialogs);
  return host;
}

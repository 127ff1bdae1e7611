import { pasted } from '../support/pasted.js';
import loadingAndFailure from './router/loading-and-failure.html?raw';
import keepAliveAndGuard from './router/keep-alive-and-guard.html?raw';
import routedDialog from './router/routed-dialog.html?raw';

export default {
  title: 'Application/Router',
  parameters: {
    docs: {
      description: {
        component:
          'The router shows any custom element for a path, in a `sash-outlet`. Plain links navigate.',
      },
    },
  },
};

/** The old view stays while the new one loads. A failure shows in the route's place. */
export const LoadingAndFailure = pasted(loadingAndFailure);

/** Type something, leave and come back. */
export const KeepAliveAndGuard = pasted(keepAliveAndGuard);

/** A route with a `host` opens as a dialog over its parent. */
export const RoutedDialog = pasted(routedDialog);

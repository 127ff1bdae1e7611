/** The application layer and its peers: the entry that is weighed, and the page that is timed. */
export const LAYERS = {
  di: {
    sash: {
      title: 'Sash',
      entry: 'sash-ui/di.js',
      page: `
        import { Container, inject } from 'sash-ui/di.js';
        import { offerResolving } from './page/di.js';
        offerResolving({ inject, makeContainer({ singletons, transients }) {
          const root = new Container();
          for (const Class of singletons) root.register(Class);
          for (const Class of transients) root.register(Class, { lifetime: 'transient' });
          return root.child();
        } });`,
    },
    aurelia: {
      title: '@aurelia/kernel',
      entry: '@aurelia/kernel',
      page: `
        import { DI, Registration, resolve } from '@aurelia/kernel';
        import { offerResolving } from './page/di.js';
        offerResolving({ inject: resolve, makeContainer({ singletons, transients }) {
          const root = DI.createContainer();
          for (const Class of singletons) root.register(Registration.singleton(Class, Class));
          for (const Class of transients) root.register(Registration.transient(Class, Class));
          return root.createChild();
        } });`,
    },
  },

  router: {
    sash: {
      title: 'Sash',
      entry: 'sash-ui/router.js',
      page: `
        import { Router } from 'sash-ui/router.js';
        import { offerNavigating } from './page/router.js';
        offerNavigating(async (routes) => {
          const router = new Router({ routes: routes.map(({ path, tag }) => ({ path, view: tag })) });
          await router.start(document.body.appendChild(document.createElement('sash-outlet')));
          return (path) => router.navigate(path);
        });`,
    },
    vaadin: {
      title: '@vaadin/router',
      entry: '@vaadin/router',
      page: `
        import { Router } from '@vaadin/router';
        import { offerNavigating } from './page/router.js';
        offerNavigating(async (routes) => {
          const router = new Router(document.body.appendChild(document.createElement('main')));
          await router.setRoutes(routes.map(({ path, tag }) => ({ path: '/' + path, component: tag })));
          return (path) => router.render(path, true);
        });`,
    },
  },

  store: { sash: { title: 'Sash', entry: 'sash-ui/store.js' } },
};

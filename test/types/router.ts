import { LitElement } from 'lit';
import { Container } from 'sash-ui/di.js';
import { asModal, dialogs } from 'sash-ui/dialogs.js';
import { Router, type NavItem, type Route } from 'sash-ui/router.js';
import { typeOf } from './same.js';

class User extends LitElement {
  declare route: Route<{ name: string }>;
}

const router = new Router({
  container: new Container(),
  beforeEach: ({ meta }) => (meta.private ? '/login' : undefined),
  routes: [
    { path: '', view: 'home-view', nav: true },
    {
      path: 'users/:id',
      view: User,
      load: ({ params, signal }) => fetch(`/api/${params.id}`, { signal }),
      title: ({ data }: Route<{ name: string }>) => data.name,
      canLeave: () => dialogs.confirm('Leave?'),
      children: [{ path: 'edit', view: () => import('./edit-user.js'), host: asModal() }],
    },
    { path: 'admin', canEnter: () => Math.random() > 0.5 || '/', children: async () => [] },
    // @ts-expect-error A route needs a path.
    { view: User },
    // @ts-expect-error A guard is a function.
    { path: 'a', view: User, canEnter: true },
  ],
});

typeOf(router.start(document.querySelector('sash-outlet'))).is<Promise<boolean>>();
typeOf(router.navigate(new URLSearchParams().get('next'))).is<Promise<boolean>>();
typeOf(router.current?.params.id).is<string | undefined>();
typeOf(router.href('user', { id: 7 }, { query: { tab: 'posts' } })).is<string>();
typeOf(router.nav()).is<NavItem[]>();
typeOf(new Container().get(Router)).is<Router>();
// @ts-expect-error There is no such mode.
new Router({ routes: [], mode: 'path' });

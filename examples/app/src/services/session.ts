import { inject } from 'sash-ui/di.js';
import type { RouteMeta } from 'sash-ui/router.js';
import { createStore } from 'sash-ui/store.js';
import { Api, type Credentials, type User } from './api.js';

const SIGNED_OUT: { user: User | null } = { user: null };

/** Who is signed in. */
export class Session {
  readonly #api = inject(Api);

  readonly store = createStore(SIGNED_OUT, {
    refresh: async () => ({ user: await this.#api.user() }),
    signIn: async (_, credentials: Credentials) => ({ user: await this.#api.signIn(credentials) }),
    signOut: async () => ({ user: await this.#api.signOut() }),
  });

  /** Asks the server whether someone is signed in. */
  async check(): Promise<boolean> {
    await this.store.actions.refresh();
    return !!this.store.state.user;
  }

  /** Whether the user may go to a route. */
  may({ role }: RouteMeta): boolean {
    const { user } = this.store.state;
    return !!user && (!role || role === user.role);
  }
}

import { LitElement, css, html } from 'lit';
import { Router, asModal, dialogs, inject } from '../../src/index.ts';

export default { title: 'Application/Router' };

class Shell extends LitElement {
  static styles = css`
    nav {
      display: flex;
      gap: 0.5rem;
      align-items: center;
    }
    code {
      margin-inline-start: auto;
    }
    [aria-current] {
      font-weight: 600;
    }
    div {
      display: flex;
      gap: 1rem;
      margin-block: 1rem;
    }
  `;

  router = inject(Router);

  constructor() {
    super();
    this.router.addEventListener('change', () => this.requestUpdate());
  }

  render() {
    const { router, route } = this;
    return html`
      <nav>
        <sash-button size="small" @click=${() => router.back()}>Back</sash-button>
        <sash-button size="small" @click=${() => router.forward()}>Forward</sash-button>
        <code>${router.pending ? 'Loading…' : route.path}</code>
      </nav>
      <div>${router.nav('shell').map(({ href, title }) => html`<a href=${href}>${title}</a>`)}</div>
      <sash-outlet></sash-outlet>
    `;
  }
}

/** A view with the route's title as its heading. */
const page = (content) =>
  class extends LitElement {
    render() {
      return html`<h2>${this.route.title}</h2>
        ${content(this.route)}`;
    }
  };

/** Runs a router in memory mode, which leaves Storybook's own URL alone. */
function app(...children) {
  const outlet = document.createElement('sash-outlet');
  const routes = [{ path: '', name: 'shell', title: 'Example', view: Shell, children }];
  new Router({ mode: 'memory', routes }).start(outlet);
  return outlet;
}

const home = { path: '', title: 'Home', nav: true, view: page(() => 'Follow a link above.') };
const slowly = (value) => new Promise((resolve) => setTimeout(resolve, 800, value));

/** The old view stays while the new one loads. A failure shows in the route's place. */
export const LoadingAndFailure = {
  render: () =>
    app(
      home,
      {
        path: 'report',
        title: 'Slow report',
        nav: true,
        load: () => slowly('All is well.'),
        view: page(({ data }) => data),
      },
      {
        path: 'broken',
        nav: 'Broken',
        load: () => Promise.reject(new Error('The server did not answer.')),
        view: page(() => ''),
        errorView: page(({ error }) => error.message),
      },
    ),
};

/** Type something, leave and come back. */
export const KeepAliveAndGuard = {
  render: () =>
    app(
      home,
      {
        path: 'kept',
        title: 'Kept alive',
        nav: true,
        keepAlive: true,
        view: page(() => html`<sash-input label="Filter"></sash-input>`),
      },
      {
        path: 'guarded',
        title: 'Guarded',
        nav: true,
        canLeave: () => dialogs.confirm('Leave this form?'),
        view: page(() => html`<sash-input label="Name"></sash-input>`),
      },
    ),
};

export const RoutedDialog = {
  render: () =>
    app(home, {
      path: 'help',
      title: 'Help',
      nav: true,
      host: asModal(),
      view: () => new Text('This dialog has a path. Closing it goes back.'),
    }),
};

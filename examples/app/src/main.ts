import 'sash-ui/define/button.js';
import 'sash-ui/define/form.js';
import 'sash-ui/define/menu.js';
import 'sash-ui/define/popover.js';
import 'sash-ui/define/textarea.js';
import 'sash-ui/define/tooltip.js';
import 'sash-ui/define/window.js';
import 'sash-ui/locales/ar.js';
import 'sash-ui/locales/de.js';
import { Container, provide } from 'sash-ui/di.js';
import { Router } from 'sash-ui/router.js';
import { routes } from './routes.js';
import { settings } from './services/settings.js';
import { Problem } from './views/problem.js';

const container = new Container();
const router = new Router({ routes, container, errorView: Problem });

provide(document.body, container);
router.addEventListener('change', () => {
  document.body.toggleAttribute('data-loading', router.pending);
});
await router.start(document.querySelector('sash-outlet'));

// Going to the same page again puts its title into the new language.
settings.subscribe(() => {
  if (!router.pending) void router.navigate('');
});

/** The router's example from file://, and the router in a bundle of its own. */
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { availableEngines } from '../../scripts/browsers/engines.js';
import { openPage } from '../../scripts/browsers/launch.js';
import { bundle } from '../support/bundle.js';
import { eventually } from '../support/wait.js';

const EXAMPLE = pathToFileURL('examples/script-tag/router.html').href;

const state = () => {
  let focus = document.activeElement;
  if (focus.localName.startsWith('sash-content')) focus = focus.shadowRoot.activeElement;
  const view = document.querySelector('sash-outlet').firstElementChild;
  const heading = view?.shadowRoot.querySelector('h1')?.textContent;
  const label = focus === document.body ? '' : focus.label || focus.textContent.trim();
  return [location.hash, heading, label];
};

for (const engine of availableEngines()) {
  describe(`the router by itself in ${engine.name}`, () => {
    let page;
    before(async () => {
      page = await openPage(engine);
    });
    after(() => page?.close());

    async function step(keys, ...expected) {
      for (const key of keys.split(' ')) await page.press(key);
      await eventually(page, state, expected);
    }

    it('walks the example by keyboard', async () => {
      await page.goto(EXAMPLE);
      await eventually(page, state, ['#/projects', 'Projects', '']);
      await step('Tab Tab Tab Enter', '#/projects/0', 'Atlas', 'Atlas');
      await step('Tab Enter', '#/projects/0/rename', 'Atlas', 'Name');
      await step('End 2 Escape', '#/projects/0/rename', 'Atlas', 'Discard');
      await step('Escape', '#/projects/0/rename', 'Atlas', 'Name');
      await eventually(page, () => window.Sash.dialogs.active.map(({ busy }) => busy), [false]);
      await step('Enter', '#/projects/0', 'Atlas2', 'Rename');
      await page.evaluate(() => history.back());
      await eventually(page, state, ['#/projects', 'Projects', 'Atlas2']);
    });

    it('works in a bundle with no dialogs, and says what a host then needs', async () => {
      const bundled = await bundle("export * from 'sash-ui/router.js'", {
        format: 'iife',
        globalName: 'routing',
      });
      await page.goto('about:blank');
      await page.evaluate((code) => {
        const { Router } = new Function(`${code}; return routing`)();
        const routes = [
          { path: '', view: () => new Text('Home') },
          { path: 'edit', view: 'p', host() {} },
        ];
        const onError = ({ message }) => (document.title = message);
        const router = new Router({ mode: 'memory', routes, onError });
        const outlet = document.body.appendChild(document.createElement('sash-outlet'));
        router.start(outlet).then(() => router.navigate('/edit'));
      }, bundled);
      await eventually(page, () => [document.body.textContent, document.title], [
        'Home',
        'Route "edit" has an invalid host: no DialogService',
      ]);
    });
  });
}

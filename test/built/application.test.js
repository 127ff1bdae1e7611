/** The application layer on the script-tag build, from file://. */
import { ok } from 'node:assert';
import { readFileSync } from 'node:fs';
import { after, before, beforeEach, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { availableEngines } from '../../scripts/browsers/engines.js';
import { openPage } from '../../scripts/browsers/launch.js';
import { bundle } from '../support/bundle.js';
import { eventually } from '../support/wait.js';

const state = () => {
  const list = document.querySelector('project-list').shadowRoot;
  const frame = document.querySelector('sash-dialog,sash-window');
  let focus = document.activeElement;
  if (focus.shadowRoot && !/^sash-(?!content)/.test(focus.localName))
    focus = focus.shadowRoot.activeElement;
  return [
    [...list.querySelectorAll('li')].map((each) => each.textContent).join(),
    frame?.localName ?? '',
    focus?.label || focus?.textContent.trim(),
    window.Sash.dialogs.active[0]?.error ?? '',
  ];
};
const BUTTON = 'Projects of this team';

for (const engine of availableEngines()) {
  describe(`the application example in ${engine.name}`, () => {
    let page;
    before(async () => {
      page = await openPage(engine);
    });
    beforeEach(() => page.goto(pathToFileURL('examples/script-tag/application.html').href));
    after(() => page?.close());

    async function step(keys, ...expected) {
      for (const key of keys.split(' ')) await page.press(key);
      await eventually(page, state, [...expected, ''].slice(0, 4));
    }

    it('goes from a menu through dialogs and services to the store', async () => {
      await step('Tab', 'Atlas', '', BUTTON);
      await step('Enter Enter', 'Atlas', 'sash-dialog', 'Name');
      await page.type('Atlas');
      await step('Enter', 'Atlas', 'sash-dialog', 'Name', 'Atlas exists already.');
      await step('2 Enter', 'Atlas,Atlas2', '', BUTTON);
      await step('Enter ArrowDown Enter', 'Atlas,Atlas2', 'sash-window', 'Name');
      await step('3 Enter', 'Atlas,Atlas2,3', '', BUTTON);
      await step('Enter d Enter', 'Atlas,Atlas2,3', 'sash-dialog', 'Cancel');
      await step('Tab Enter', '', '', BUTTON);
    });

    it('dialogs.js registers the elements that it needs, and no others', async () => {
      const bundled = await bundle(
        "import { dialogs } from 'sash-ui/dialogs.js'; window.dialogs = dialogs",
        { format: 'iife' },
      );
      await page.goto('about:blank');
      await page.evaluate((code) => {
        new Function(code)();
        window.dialogs.prompt('Name').then((name) => (window.answer = name));
      }, bundled);
      await page.type('Ada');
      await page.press('Enter');
      await eventually(page, () => [window.answer, !!customElements.get('sash-window')], [
        'Ada',
        false,
      ]);
    });

    it("runs the docs' own host, which is about 20 lines", async () => {
      const [code] = /^const asPanel[^`]*`[^]*?\n\};$/m.exec(
        readFileSync('docs/dialog-service.md', 'utf8'),
      );
      ok(code.split('\n').length <= 22);
      await page.evaluate((source) => {
        const asPanel = new Function('{ html, render }', `${source}; return asPanel`)(window.Sash);
        const host = asPanel(document.querySelector('main'));
        window.Sash.dialogs
          .prompt('Name', { host, label: 'Panel' })
          .then((name) => (window.answer = name));
        document.querySelector('section sash-input').focus();
      }, code);
      await page.type('Ada');
      for (const key of ['Tab', 'Tab', 'Enter']) await page.press(key);
      await eventually(page, () => [window.answer, !!document.querySelector('section')], [
        'Ada',
        false,
      ]);
    });
  });
}

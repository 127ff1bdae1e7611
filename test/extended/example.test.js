/** The script-tag example, on the built file, by keyboard alone. */
import { deepStrictEqual, match, ok } from 'node:assert';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { availableEngines } from '../../scripts/browsers/engines.js';
import { openPage } from '../../scripts/browsers/launch.js';
import { serveExamples } from '../../scripts/serve.js';
import { userOf } from '../support/app-user.js';
import { CONTROLS, OVERLAYS } from '../support/samples.js';
import { eventually } from '../support/wait.js';

const EXAMPLE = 'examples/script-tag/index.html';

const state = () => ({
  focus: document.activeElement.id || document.activeElement.name,
  open: [...document.querySelectorAll('[open]')].map((each) => each.id || each.localName),
});

it('the example has one script tag and no style sheet', () => {
  const html = readFileSync(EXAMPLE, 'utf8');
  deepStrictEqual(html.match(/<script|<style|rel="stylesheet"/g), ['<script']);
});

it('the classic script reads the same in any encoding', () => {
  deepStrictEqual(readFileSync('dist/cdn/sash.iife.js', 'utf8').match(/\P{ASCII}/gu), null);
});

for (const engine of availableEngines()) {
  describe(`the example in ${engine.name}`, () => {
    let page;
    let server;
    before(async () => {
      server = await serveExamples();
      page = await openPage(engine);
    });
    after(async () => {
      await page?.close();
      await server.stop();
    });

    const URLS = {
      'file://': () => pathToFileURL(EXAMPLE).href,
      'a server': () => `${server.origin}/${EXAMPLE}`,
    };
    for (const [source, url] of Object.entries(URLS)) {
      it(`works from ${source}`, async () => {
        const step = async (key, focus, open) => {
          await page.press(key);
          await eventually(page, state, { focus, open });
        };
        await page.goto(url());
        await step('Tab', 'opener', []);
        await step('Enter', 'name', ['edit']);

        await step('Enter', 'name', ['edit']);
        match(
          await page.evaluate(
            () => document.activeElement.shadowRoot.getElementById('error').textContent,
          ),
          /fill out/i,
        );
        await page.type('Test User');
        await step('Enter', 'email', ['edit']);
        await page.type('user@example.com');

        await step('Tab', 'why', ['edit']);
        await step('Enter', 'why', ['edit', 'reason']);
        await step('Escape', 'why', ['edit']);

        await step('Tab', 'public', ['edit', 'who']);
        await page.press('Space');
        await page.press('Tab');
        await page.press('Tab');
        await step('Enter', 'opener', ['sash-toast']);

        const fields = { name: 'Test User', email: 'user@example.com', public: 'on' };
        await eventually(
          page,
          () => [
            document.getElementById('edit').returnValue,
            Object.fromEntries(new FormData(document.forms.profile)),
            document.getElementById('result').value,
          ],
          ['save', fields, JSON.stringify(fields)],
        );
      });
    }

    it('has a sheet with every control and overlay, which passes axe', async () => {
      const user = userOf(page, engine);
      await page.goto(`${server.origin}/examples/script-tag/sheet.html`);
      for (const name of Object.keys(CONTROLS).filter((each) => each !== 'form'))
        ok(await user.ask('count', `sash-${name}`), name);
      const opened = await page.evaluate(() =>
        [...document.querySelectorAll('iframe')].flatMap(({ contentDocument }) =>
          [...contentDocument.querySelectorAll('[open]')].map(({ localName }) => localName),
        ),
      );
      deepStrictEqual(
        Object.keys(OVERLAYS).filter((name) => !opened.includes(`sash-${name}`)),
        [],
      );
      await user.passesAxe();
    });

    it('shows a data-tooltip on the very first hover', async () => {
      await page.goto(URLS['a server']());
      await page.evaluate(() => {
        const frame = document.createElement('iframe');
        frame.style.cssText = 'position: fixed; inset: 0; width: 100%; height: 100%';
        frame.srcdoc = `<script src="/dist/cdn/sash.iife.js"></script><button data-tooltip="Tip" style="margin: 80px; padding: 40px">A</button>`;
        document.body.append(frame);
      });
      await eventually(page, () => !!window[0].document.querySelector('[aria-description]'), true);
      await page.move(130, 130);
      await eventually(page, () => !!window[0].document.querySelector('sash-tooltip[open]'), true);
    });

    it('honours autofocus when the script comes after the markup', async () => {
      await page.goto(URLS['a server']());
      await page.evaluate(() => {
        const frame = document.createElement('iframe');
        frame.srcdoc = '<sash-input id="late" autofocus></sash-input>';
        frame.onload = () => {
          const script = Object.assign(document.createElement('script'), {
            src: '/dist/cdn/sash.iife.js',
          });
          frame.contentDocument.body.append(script);
        };
        document.body.append(frame);
      });
      await eventually(page, () => window[0].document.activeElement?.id, 'late');
    });

    it('registers nothing twice when the module build is loaded too, and shares the stack', async () => {
      await page.goto(URLS['a server']());
      await page.evaluate(() => {
        import('/dist/cdn/sash.js').then(({ define, SashDialog }) => {
          define(SashDialog, 'second-dialog');
          document.getElementById('edit').show();
          document.body
            .appendChild(Object.assign(document.createElement('second-dialog'), { id: 'second' }))
            .show();
        });
      });
      await eventually(page, state, { focus: 'second', open: ['edit', 'second'] });
      await page.press('Escape');
      await eventually(page, state, { focus: 'name', open: ['edit'] });
    });
  });
}

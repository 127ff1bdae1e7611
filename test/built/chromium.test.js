/**
 * What needs Chromium's DevTools protocol, which the other drivers have no match for: the real
 * accessibility tree, touch input and emulated media features.
 */
import { deepStrictEqual, ok } from 'node:assert';
import { after, before, describe, it } from 'node:test';
import { launch } from 'puppeteer-core';
import { availableEngines } from '../../scripts/browsers/engines.js';
import { puppeteerOptions } from '../../scripts/browsers/launch.js';
import { eventually } from '../support/wait.js';

for (const engine of availableEngines().filter(({ name }) => name === 'chromium')) {
  describe('in Chromium', () => {
    let browser;
    before(async () => (browser = await launch(puppeteerOptions(engine))));
    after(() => browser.close());

    async function open(markup, viewport = { width: 800, height: 600 }) {
      const page = await browser.newPage();
      await page.setViewport(viewport);
      await page.setContent(
        `<!doctype html><meta name="viewport" content="width=device-width">${markup}`,
      );
      await page.addScriptTag({ path: 'dist/cdn/sash.iife.js' });
      return page;
    }

    /** Each exposed node with one of these roles, as "role | name | description". */
    async function exposed(page, ...roles) {
      const { nodes } = await (await page.createCDPSession()).send('Accessibility.getFullAXTree');
      return nodes
        .filter(({ ignored, role }) => !ignored && roles.includes(role.value))
        .map(({ role, name, description }) =>
          [role.value, name.value.trim(), description?.value].filter(Boolean).join(' | '),
        )
        .sort();
    }

    it('controls have their names and descriptions, before any hover', async () => {
      const page = await open(`
        <button id="a">Copy</button><sash-tooltip for="a">Copies the link</sash-tooltip>
        <sash-button id="b" aria-label="Bold"><svg></svg></sash-button><sash-tooltip for="b">Ctrl+B</sash-tooltip>
        <sash-button data-tooltip="To anyone">Share</sash-button>
        <sash-input label="Email" hint="For receipts" error="Taken"></sash-input>
        <label for="c">Beside</label><sash-input id="c"></sash-input>
        <label>Around <sash-input hint="Hint" value="Value"></sash-input></label>
        <sash-checkbox hint="Weekly">News</sash-checkbox>`);
      deepStrictEqual(await exposed(page, 'button', 'textbox', 'checkbox'), [
        'button | Bold | Ctrl+B',
        'button | Copy | Copies the link',
        'button | Share | To anyone',
        'checkbox | News | Weekly',
        'textbox | Around | Hint',
        'textbox | Beside',
        'textbox | Email | Taken For receipts',
      ]);
    });

    it('a toast is exposed while a modal hides the rest of the page', async () => {
      const page = await open(
        '<button>Behind</button><sash-dialog label="Title" open></sash-dialog>',
      );
      await page.evaluate(() => (window.shown = window.Sash.toast('Saved', { duration: 0 })));
      await eventually(
        page,
        () => !window.shown.shadowRoot.querySelector('div[aria-hidden]'),
        true,
      );
      const nodes = await exposed(page, 'dialog', 'status', 'StaticText');
      deepStrictEqual(nodes, [
        'StaticText | Saved',
        'StaticText | Title',
        'dialog | Title',
        'status',
      ]);
    });

    const PHONE = { width: 320, height: 560, hasTouch: true, isMobile: true };

    it('a tap reaches its button or field, and shows no tooltip', async () => {
      const page = await open(
        `<button id="a" onclick="this.value = 'tapped'">A</button><input id="b">
         <sash-tooltip for="a" delay="0">Tip</sash-tooltip><sash-tooltip for="b" delay="0">Tip</sash-tooltip>
         <script>addEventListener('beforetoggle', () => (document.title = 'shown'), true)</script>`,
        PHONE,
      );
      await page.tap('#a');
      await page.tap('#b');
      await eventually(page, () => [window.a.value, document.activeElement.id, document.title], [
        'tapped',
        'b',
        '',
      ]);
    });

    it('a tap on the backdrop does not fall through to the page', async () => {
      const page = await open(
        `<button id="a" onclick="this.value = 'tapped'">A</button><sash-dialog id="d" closedby="any" open>Text</sash-dialog>`,
        PHONE,
      );
      await page.tap('#a');
      await eventually(page, () => [window.d.matches(':state(shown)'), window.a.value], [
        false,
        '',
      ]);
    });

    const OVERLAYS = ['dialog', 'drawer', 'popover', 'tooltip', 'toast']
      .map(
        (tag) =>
          `<sash-${tag} for="a" label="Title" duration="0">${'Some words '.repeat(12)}</sash-${tag}>`,
      )
      .join('');

    it('every overlay fits a screen of 320 px', async () => {
      const page = await open(
        `<button id="a">A</button><div style="--sash-duration: 0s">${OVERLAYS}</div>`,
        PHONE,
      );
      const boxes = await page.$$eval('div > *', (all) =>
        all.map(
          (each) => (
            each.show(),
            each.shadowRoot.getElementById('surface').getBoundingClientRect().toJSON()
          ),
        ),
      );
      deepStrictEqual(
        boxes.map(({ left, right, width }) => left >= 0 && right <= 320 && width > 200),
        Array(5).fill(true),
      );
    });

    it('overlays move for 120 to 200 ms, and not at all under reduced motion', async () => {
      const page = await open(`<button id="a">A</button><div>${OVERLAYS}</div>`);
      const durations = () =>
        page.$$eval('div > *', (all) =>
          all.flatMap((each) =>
            ['show', 'close'].map(
              (method) => (
                each[method](),
                Math.max(
                  0,
                  ...each.shadowRoot
                    .getAnimations()
                    .map(({ effect }) => effect.getTiming().duration),
                )
              ),
            ),
          ),
        );
      const normal = await durations();
      ok(normal.length === 10 && normal.every((time) => time >= 120 && time <= 200), normal.join());
      await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
      deepStrictEqual(await durations(), Array(10).fill(0));
    });
  });
}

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

    it('menus, windows and service dialogs have their roles and names', async () => {
      const page = await open(`
        <sash-window label="Notes" open>Text</sash-window>
        <button id="b">File</button>
        <sash-menu for="b" open>
          <sash-menu-item>Share<sash-menu open><sash-menu-item href="#a">Email</sash-menu-item></sash-menu></sash-menu-item>
          <hr><sash-menu-item type="checkbox">Grid</sash-menu-item>
        </sash-menu>`);
      deepStrictEqual(
        await exposed(page, 'dialog', 'toolbar', 'menu', 'menuitem', 'menuitemcheckbox'),
        [
          'dialog | Notes',
          'menu | File',
          'menu | Share',
          'menuitem | Email',
          'menuitem | Share',
          'menuitemcheckbox | Grid',
          'toolbar | Title bar | Arrow keys move the window. With Shift they resize it.',
        ],
      );
      await page.evaluate(
        () => void window.Sash.dialogs.confirm('It is final.', { label: 'Delete?' }),
      );
      deepStrictEqual(await exposed(page, 'alertdialog'), ['alertdialog | Delete? | It is final.']);
    });

    it('controls have their names and descriptions, before any hover', async () => {
      const page = await open(`
        <button id="a">Copy</button><sash-tooltip for="a">Copies the link</sash-tooltip>
        <sash-button id="b" aria-label="Bold"><svg></svg></sash-button><sash-tooltip for="b">Ctrl+B</sash-tooltip>
        <sash-button data-tooltip="To anyone">Share</sash-button>
        <sash-input label="Email" hint="For receipts" error="Taken"></sash-input>
        <label for="c">Beside</label><sash-input id="c"></sash-input>
        <label>Around <sash-input hint="Hint" value="Value"></sash-input></label>
        <sash-input placeholder="Example"></sash-input><sash-checkbox title="Titled"></sash-checkbox>
        <label><img alt="Picture"><i aria-hidden="true">*</i><i hidden>!</i><sash-input></sash-input></label>
        <sash-checkbox hint="Weekly">News</sash-checkbox>`);
      deepStrictEqual(await exposed(page, 'button', 'textbox', 'checkbox'), [
        'button | Bold | Ctrl+B',
        'button | Copy | Copies the link',
        'button | Share | To anyone',
        'checkbox | News | Weekly',
        'checkbox | Titled',
        'textbox | Around | Hint',
        'textbox | Beside',
        'textbox | Email | Taken For receipts',
        'textbox | Example',
        'textbox | Picture',
      ]);
    });

    it('choices, sliders and lists have their roles and names', async () => {
      const page = await open(`
        <sash-radio-group label="Size" hint="EU"><sash-radio>Small</sash-radio></sash-radio-group>
        <sash-checkbox-group label="Extras" error="Wrong"><sash-switch>Milk</sash-switch></sash-checkbox-group>
        <label>Notes <sash-textarea counter>Text</sash-textarea></label>
        <sash-slider label="Volume" hint="Loud"></sash-slider><label>Price <sash-slider range></sash-slider></label>
        <sash-select label="Closed"><sash-option>Unseen</sash-option></sash-select>
        <label>Fruit <sash-select open>
          <sash-option-group label="Red"><sash-option>Apple</sash-option></sash-option-group>
        </sash-select></label>`);
      const roles = 'radiogroup radio group switch textbox slider combobox listbox option';
      deepStrictEqual(await exposed(page, ...roles.split(' ')), [
        'combobox | Closed',
        'combobox | Fruit',
        'group | Extras | Wrong',
        'group | Red',
        'listbox | Fruit',
        'option | Apple',
        'radio | Small',
        'radiogroup | Size | EU',
        'slider | Price Maximum',
        'slider | Price Minimum',
        'slider | Volume | Loud',
        'switch | Milk',
        'textbox | Notes | 4',
      ]);
    });

    it('number, date, time and search fields have their roles and names', async () => {
      const page = await open(`<body lang="en-US">
        <sash-number-input label="Price" hint="Net" value="5"></sash-number-input>
        <label>Start <sash-time-input></sash-time-input></label>
        <sash-combobox label="City"></sash-combobox>
        <sash-calendar label="Stay" value="2026-03-04"></sash-calendar>
        <sash-date-picker label="Due" value="2026-05-04" open></sash-date-picker>`);
      deepStrictEqual(await exposed(page, 'spinbutton', 'textbox', 'combobox', 'grid', 'dialog'), [
        'combobox | City',
        'combobox | Due',
        'combobox | Month',
        'combobox | Month',
        'combobox | Year',
        'combobox | Year',
        'dialog | Choose a date',
        'grid | March 2026',
        'grid | May 2026',
        'spinbutton | Price | Net',
        'textbox | Start',
      ]);
      ok((await exposed(page, 'group')).includes('group | Stay'));
      ok((await exposed(page, 'gridcell')).includes('gridcell | Wednesday, March 4, 2026'));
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
    const swipe = async (page, [x, y], [dx, dy]) => {
      await page.touchscreen.touchStart(x, y);
      for (const share of [0.25, 0.5, 0.75, 1]) {
        await page.touchscreen.touchMove(x + dx * share, y + dy * share);
      }
      await page.touchscreen.touchEnd();
    };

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

    it('a finger moves and resizes a window, which a smaller screen pushes along', async () => {
      const page = await open(
        '<sash-window id="w" label="A" x="40" y="100" width="220" height="160" open></sash-window><p style="height: 2000px">',
        PHONE,
      );
      const rect = () => {
        const surface = window.w.shadowRoot.getElementById('surface');
        const { x, y, width, height } = surface.getBoundingClientRect();
        return [x, y, width, height, scrollY];
      };
      await eventually(page, rect, [40, 100, 220, 160, 0]);
      await swipe(page, [100, 120], [20, 200]);
      await eventually(page, rect, [60, 300, 220, 160, 0]);
      await swipe(page, [288, 468], [20, -20]);
      await eventually(page, rect, [60, 300, 240, 140, 0]);
      await page.setViewport({ ...PHONE, height: 320 });
      await eventually(page, rect, [60, 180, 240, 140, 0]);
      await page.setViewport(PHONE);
      await eventually(page, rect, [60, 300, 240, 140, 0]);
    });

    it('a long press opens a context menu, and taps go on to a submenu', async () => {
      const page = await open(
        `<div id="a" style="height: 400px" onclick="document.title = 'tapped'"></div>
         <sash-menu id="m" for="a" trigger="contextmenu" label="A" style="--sash-duration: 0s" onselect="document.title += event.detail.value">
           <sash-menu-item id="more">More<sash-menu><sash-menu-item id="last">Last</sash-menu-item></sash-menu></sash-menu-item>
         </sash-menu>`,
        PHONE,
      );
      await page.touchscreen.touchStart(60, 60);
      await eventually(page, () => window.m.open, true);
      await page.touchscreen.touchEnd();
      await page.tap('#more');
      await page.tap('#last');
      await eventually(page, () => [document.title, window.m.open], ['Last', false]);
    });

    it('a finger moves a slider along its track, and scrolls the page across it', async () => {
      const page = await open(
        `<body style="margin: 0; height: 2000px"><sash-slider id="s" step="10" style="margin-top: 300px"></sash-slider>
         <script>addEventListener('change', () => (document.title += s.value + ';'))</script>`,
        PHONE,
      );
      await swipe(page, [160, 318], [90, 30]);
      await page.touchscreen.tap(70, 318);
      await swipe(page, [280, 318], [4, -150]);
      await eventually(page, () => [document.title, window.scrollY > 50], ['80;20;', true]);
    });

    it('a finger opens a select and picks from it', async () => {
      const page = await open(
        '<sash-select id="s"><sash-option>A</sash-option><sash-option id="b">B</sash-option></sash-select>',
        PHONE,
      );
      await page.tap('#s');
      await page.locator('#b').setWaitForStableBoundingBox(true).wait();
      await page.tap('#b');
      await eventually(page, () => [window.s.value, window.s.open], ['B', false]);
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

/** Taps, long presses and drags of a finger. */
import { describe, it } from 'node:test';
import { PHONE, describeInChromium } from '../support/chromium.js';
import { eventually } from '../support/wait.js';

describeInChromium('touch', (open) => {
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
    await eventually(page, () => [window.d.matches(':state(shown)'), window.a.value], [false, '']);
  });

  describe('a date picker', () => {
    const BUTTON = '#d >>> [part~=expand-button]';
    const DAY = '#d >>> [data-date="2026-03-10"]';
    const state = () => {
      const { value, open, shadowRoot } = window.d;
      return [value, open, shadowRoot.activeElement?.localName, window.textFocuses];
    };

    async function picker() {
      const page = await open(
        '<body lang="en"><sash-date-picker id="d" value="2026-03-04" style="--sash-duration: 0s"></sash-date-picker>',
        PHONE,
      );
      await page.evaluate(() => {
        window.textFocuses = 0;
        window.d.shadowRoot.querySelector('input').onfocus = () => window.textFocuses++;
      });
      return page;
    }

    it('never focuses its text for a finger that opens it and picks a day', async () => {
      const page = await picker();
      await page.tap(BUTTON);
      await eventually(page, state, ['2026-03-04', true, 'td', 0]);
      await page.tap(DAY);
      await eventually(page, state, ['2026-03-10', false, 'button', 0]);
    });

    for (const [what, target, value] of [
      ['picks a day', DAY, '2026-03-10'],
      ['closes it', BUTTON, '2026-03-04'],
    ]) {
      it(`does not go back to its text when a key opens it and a finger ${what}`, async () => {
        const page = await picker();
        await page.tap('#d >>> input');
        await page.keyboard.press('ArrowDown');
        await eventually(page, state, ['2026-03-04', true, 'td', 1]);
        await page.tap(target);
        await eventually(page, state, [value, false, 'button', 1]);
      });
    }

    it('goes back to its text for a mouse', async () => {
      const page = await picker();
      await page.click(BUTTON);
      await eventually(page, state, ['2026-03-04', true, 'td', 1]);
      await page.click(DAY);
      await eventually(page, state, ['2026-03-10', false, 'input', 2]);
    });
  });

  it('a finger ticks, steps and picks a day', async () => {
    const page = await open(
      `<body lang="en"><sash-checkbox id="c">A</sash-checkbox><sash-switch id="s">B</sash-switch>
         <sash-number-input id="n" value="1"></sash-number-input><sash-calendar id="d" value="2026-03-04"></sash-calendar>`,
      PHONE,
    );
    for (const target of [
      '#c',
      '#s',
      '#n >>> [part~=increase-button]',
      '::-p-aria(Tuesday, March 10, 2026)',
    ])
      await page.tap(target);
    await eventually(
      page,
      () => [window.c.checked, window.s.checked, window.n.value, window.d.value],
      [true, true, '2', '2026-03-10'],
    );
  });
});

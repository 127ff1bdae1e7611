/** Dialogs on a phone, at 400% zoom, on paper and in a screen reader. */
import { deepStrictEqual, ok } from 'node:assert';
import { describe, it } from 'node:test';
import { PHONE, describeInChromium } from '../support/chromium.js';
import { eventually } from '../support/wait.js';

const STILL = '<body lang="en" style="font-family: sans-serif; --sash-duration: 0s">';
const frames = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  });

describeInChromium('dialogs', (open) => {
  describe('a sheet', () => {
    /** Its top is at 160 px. */
    async function sheet(content = '', attributes = '') {
      const page = await open(
        `${STILL}<sash-drawer id="d" label="Sheet" ${attributes} placement="bottom" open
           style="--sash-drawer-size: 400px" oncancel="window.cancels++">${content}</sash-drawer>
         <script>
           window.cancels = 0;
           window.sheetTop = () => document.querySelector('sash-drawer[open]')?.shadowRoot.getElementById('surface').getBoundingClientRect().top ?? null;
         </script>`,
        PHONE,
      );
      await frames(page);
      return page;
    }
    const state = () => [window.sheetTop(), window.cancels];

    /** Drags down from `y`. The events carry their own times, so the machine's speed does not count. */
    async function drag(page, y, distance, milliseconds = 2000) {
      const session = await page.createCDPSession();
      const start = Date.now();
      const send = (type, share) =>
        session.send('Input.dispatchTouchEvent', {
          type,
          touchPoints: type === 'touchEnd' ? [] : [{ x: 100, y: y + distance * share }],
          timestamp: (start + milliseconds * share) / 1000,
        });
      await send('touchStart', 0);
      for (const share of [0.25, 0.5, 0.75, 1]) await send('touchMove', share);
      await frames(page);
      const held = await page.evaluate(() => window.sheetTop());
      await send('touchEnd', 1);
      await frames(page);
      return held;
    }

    it('follows a finger, springs back from a short drag, and goes after a far or fast one', async () => {
      const page = await sheet();
      deepStrictEqual(await drag(page, 180, 80), 240);
      await eventually(page, state, [160, 0]);
      await drag(page, 300, 220);
      await eventually(page, state, [null, 1]);
      await page.evaluate(() => window.d.show());
      await eventually(page, state, [160, 1]);
      await drag(page, 180, 80, 60);
      await eventually(page, state, [null, 2]);
    });

    it('follows a pen, and not a mouse', async () => {
      const page = await sheet();
      const session = await page.createCDPSession();
      for (const [pointerType, expected] of [
        ['mouse', [160, 0]],
        ['pen', [null, 1]],
      ]) {
        for (const [type, y] of [
          ['mousePressed', 170],
          ['mouseMoved', 175],
          ['mouseMoved', 400],
          ['mouseReleased', 400],
        ]) {
          const buttons = type === 'mouseReleased' ? 0 : 1;
          await session.send('Input.dispatchMouseEvent', {
            type,
            x: 200,
            y,
            button: 'left',
            buttons,
            pointerType,
          });
        }
        await eventually(page, state, expected);
        await page.evaluate(() => getSelection().removeAllRanges());
      }
    });

    it('springs back from a veto', async () => {
      const page = await sheet();
      await page.evaluate(() =>
        window.d.addEventListener('cancel', (event) => event.preventDefault()),
      );
      await drag(page, 180, 240);
      await eventually(page, state, [160, 1]);
    });

    it('of the service springs back while it is busy', async () => {
      const page = await sheet();
      await page.evaluate(() => {
        const { dialogs, asDrawer, html } = window.Sash;
        window.d.remove();
        window.ref = dialogs.open(html`<p>Text</p>`, {
          host: asDrawer({ placement: 'bottom' }),
          size: '400px',
        });
      });
      await eventually(page, state, [160, 0]);
      await page.evaluate(() => void (window.ref.busy = true));
      await drag(page, 180, 240);
      await eventually(page, state, [160, 0]);
      await page.evaluate(() => void (window.ref.busy = false));
      await drag(page, 180, 240);
      await eventually(page, state, [null, 0]);
    });

    it('scrolls its content first', async () => {
      const page = await sheet('<p style="height: 2000px"></p>');
      const scrolled = () => window.d.shadowRoot.getElementById('body').scrollTop > 0;
      await drag(page, 400, -100);
      await eventually(page, scrolled, true);
      deepStrictEqual(await drag(page, 260, 240), 160);
      await eventually(page, scrolled, false);
      await drag(page, 260, 240);
      await eventually(page, state, [null, 1]);
    });

    const TALL = 'style="display: block; width: 100%; height: 200px"';
    for (const [name, content, attributes, y = 260] of [
      ['with closedby="none"', '', 'closedby="none"'],
      ['at another edge', '', 'placement="top"'],
      ['from the backdrop', '', '', 60],
      ['from a field', `<textarea ${TALL}></textarea>`],
      ['from a slider', `<input type="range" ${TALL}>`],
      ['from content with its own gestures', '<p style="height: 200px; touch-action: none"></p>'],
      ['from selected text', `<p id="text" ${TALL}>Text</p>`],
    ]) {
      it(`stays put ${name}`, async () => {
        const page = await sheet(content, attributes);
        await page.evaluate(() => window.text && getSelection().selectAllChildren(window.text));
        const before = await page.evaluate(state);
        deepStrictEqual(
          [await drag(page, y, 240), await page.evaluate(state)],
          [before[0], before],
        );
      });
    }
  });

  it('at 320 by 256 px, a finger scrolls from a long title past the text to the buttons', async () => {
    const page = await open(
      `${STILL}<sash-dialog id="d" label="Do you want to delete these customers and all of their invoices?" open>
         ${'<p>A paragraph of text.</p>'.repeat(6)}
         <sash-button slot="footer">Cancel</sash-button><sash-button id="last" slot="footer">Delete</sash-button>
       </sash-dialog>`,
      { ...PHONE, height: 256 },
    );
    await frames(page);
    ok(await page.evaluate(() => window.d.shadowRoot.getElementById('body').offsetHeight > 200));
    for (let time = 0; time < 3; time++) {
      await page.touchscreen.touchStart(100, 200);
      for (const y of [160, 100, 30]) await page.touchscreen.touchMove(100, y);
      await page.touchscreen.touchEnd();
    }
    await eventually(page, () => window.last.getBoundingClientRect().bottom < 240, true);
  });

  describe('on paper', () => {
    // A PDF has a link's address in plain text, and has it only if the link was printed.
    const TEXT = Array.from(
      { length: 60 },
      (_, index) => `<p><a href="https://sash.test/${index}">Paragraph ${index}</a></p>`,
    ).join('');
    const printed = async (page) =>
      new Set(
        Buffer.from(await page.pdf())
          .toString('latin1')
          .match(/sash\.test\/\d+/g),
      ).size;

    for (const [name, behind] of Object.entries({
      'an empty page': '',
      'a long page that is scrolled':
        '<p style="height: 6000px"></p><script>scrollTo(0, 3000)</script>',
      'a page that fills the screen':
        '<style>html, body { height: 100%; overflow: hidden }</style>',
    })) {
      it(`each prints whole over ${name}`, async () => {
        const page = await open(`${STILL}${behind}<div id="place"></div>`);
        const counts = [];
        for (const tag of [
          'dialog',
          'drawer',
          'drawer placement="bottom"',
          'window x="500" height="200"',
          'window maximized',
        ]) {
          await page.$eval(
            '#place',
            (place, markup) => (place.innerHTML = markup),
            `<sash-${tag} label="A" open>${TEXT}`,
          );
          await frames(page);
          counts.push(await printed(page));
        }
        await page.evaluate((text) => {
          window.place.remove();
          const content = Object.assign(document.createElement('div'), { innerHTML: text });
          window.Sash.dialogs.open(content, { footer: true });
        }, TEXT);
        await frames(page);
        deepStrictEqual([...counts, await printed(page)], Array(6).fill(60));
      });
    }
  });

  it('a role on the host is in the accessibility tree once, described by the text', async () => {
    for (const tag of ['dialog', 'drawer', 'window']) {
      const page = await open(
        `<sash-${tag} role="alertdialog" label="Delete?" open>It is final.</sash-${tag}>`,
      );
      await frames(page);
      const { nodes } = await (await page.createCDPSession()).send('Accessibility.getFullAXTree');
      deepStrictEqual(
        nodes
          .filter(({ ignored, role }) => !ignored && /dialog/.test(role.value))
          .map(({ role, name, description }) => [
            role.value,
            name.value.trim(),
            description?.value,
          ]),
        [['alertdialog', 'Delete?', 'It is final.']],
      );
    }
  });
});

/** Toasts under a finger, and on a screen that is small or turns. */
import { deepStrictEqual } from 'node:assert';
import { it } from 'node:test';
import { PHONE, describeInChromium } from '../support/chromium.js';
import { eventually } from '../support/wait.js';

const ZOOMED = { ...PHONE, height: 256 };

const openTexts = () =>
  [...document.querySelectorAll('sash-toast[open]')].map((each) => each.textContent);

/** The first letters of the toasts in sight, with a "!" for one that is cut off or covered. */
function inSight() {
  const shown = [...document.querySelectorAll('sash-toast[open]')]
    .map((host) => ({ host, surface: host.shadowRoot.getElementById('surface') }))
    .filter(({ surface }) => surface.checkVisibility({ visibilityProperty: true }));
  const marks = shown.map(({ host, surface }) => {
    const { x, width, top, bottom } = surface.getBoundingClientRect();
    const isWhole = [top + 1, bottom - 1].every(
      (y) => document.elementFromPoint(x + width / 2, y) === host,
    );
    return host.textContent[0] + (isWhole ? '' : '!');
  });
  return marks.join('');
}

/** The middle of a part of the first open toast, once that has stopped moving. */
const pointOf = (page, name) =>
  page.evaluate(async (name) => {
    const { shadowRoot } = document.querySelector('sash-toast[open]');
    await Promise.allSettled(
      shadowRoot
        .getElementById('surface')
        .getAnimations()
        .map((each) => each.finished),
    );
    const { x, y, width, height } = shadowRoot
      .querySelector(`[part=${name}]`)
      .getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  }, name);

async function dragToast(page, [dx, dy]) {
  const [x, y] = await pointOf(page, 'message');
  await page.touchscreen.touchStart(x, y);
  for (const share of [0.25, 0.5, 0.75, 1])
    await page.touchscreen.touchMove(x + dx * share, y + dy * share);
}

describeInChromium('toasts', (open) => {
  for (const [placement, way] of [
    ['bottom', [160, 0]],
    ['bottom', [0, 36]],
    ['top-end', [0, -36]],
  ]) {
    it(`a swipe by ${way} closes one at the ${placement}, unless \`cancel\` is prevented`, async () => {
      const page = await open(
        `<sash-toast id="it" open duration="0" placement="${placement}">A</sash-toast>`,
        PHONE,
      );
      await page.evaluate(() => {
        window.cancels = 0;
        window.it.addEventListener('cancel', (event) => window.cancels++ || event.preventDefault());
      });
      for (const expected of [
        [1, true],
        [2, false],
      ]) {
        await dragToast(page, way);
        await page.touchscreen.touchEnd();
        await eventually(page, () => [window.cancels, window.it.open], expected);
        await eventually(
          page,
          () => {
            const animations = window.it.shadowRoot.getElementById('surface').getAnimations();
            return animations.length;
          },
          0,
        );
      }
    });
  }

  it('a finger stops the time until it lets go', async () => {
    const page = await open('<sash-toast id="it" open duration="0">A</sash-toast>', PHONE);
    await dragToast(page, [20, 0]);
    await page.evaluate(() => {
      window.it.duration = 20;
      window.Sash.toast('Clock', { duration: 200, placement: 'top' });
    });
    await eventually(page, openTexts, ['A']);
    await page.touchscreen.touchEnd();
    await eventually(page, openTexts, []);
  });

  it('those that fit 320 by 256 px are whole, and the rest follow as room is made', async () => {
    const page = await open('', ZOOMED);
    await page.evaluate(() => {
      const placements = { A: 'bottom', B: 'top-end', C: 'bottom-start', D: 'bottom' };
      for (const [name, placement] of Object.entries(placements))
        window.Sash.toast(`${name} ${'some words '.repeat(8)}`, { duration: 0, placement });
    });
    await eventually(page, inSight, 'AB');
    await page.setViewport(PHONE);
    await eventually(page, inSight, 'ABCD');
    await page.setViewport(ZOOMED);
    await eventually(page, inSight, 'AB');
    for (const expected of ['BC', 'CD']) {
      await page.touchscreen.tap(...(await pointOf(page, 'close-button')));
      await eventually(page, inSight, expected);
    }
  });

  it('a tap reaches one over a video in full screen, and the next one frees the video', async () => {
    const page = await open('<video id="video"></video>', PHONE);
    await page.evaluate(() => window.video.requestFullscreen());
    await page.evaluate(() => {
      const action = { label: 'Undo', onClick: () => (document.title = 'undone') };
      for (const text of 'AB') window.Sash.toast(text, { duration: 0, action });
    });
    await page.touchscreen.tap(...(await pointOf(page, 'action-button')));
    await eventually(page, openTexts, ['B']);
    await page.touchscreen.tap(100, 100);
    await eventually(page, () => [document.title, document.querySelector('dialog')], [
      'undone',
      null,
    ]);
    deepStrictEqual(await page.evaluate(() => document.fullscreenElement.id), 'video');
  });
});

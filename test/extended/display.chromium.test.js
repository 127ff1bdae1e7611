/** Small screens, zoom, right-to-left, forced colours, reduced motion and paper. */
import { deepStrictEqual, ok } from 'node:assert';
import { it } from 'node:test';
import { PHONE, describeInChromium } from '../support/chromium.js';
import { CONTROLS, OVERLAYS as SAMPLE_OVERLAYS, fillIn } from '../support/samples.js';

const ALL = Object.entries({ ...CONTROLS, ...SAMPLE_OVERLAYS });
const BODY = '<body lang="en" style="font-family: sans-serif; --sash-duration: 0s">';

/** Runs in the page: the elements in `root`, and in their shadow roots. */
function elementsIn(root) {
  return [...root.querySelectorAll('*')].flatMap((each) => [
    each,
    ...(each.shadowRoot ? elementsIn(each.shadowRoot) : []),
  ]);
}

/** Shows one sample, and gives the name and the horizontal edges of each of its parts. */
async function show(page, name, markup) {
  await page.evaluate(`void (window.elementsIn = ${elementsIn})`);
  await page.evaluate((markup) => (document.body.innerHTML = markup), markup);
  await page.$eval(`sash-${name}`, fillIn);
  return page.$eval(`sash-${name}`, async (element) => {
    element.show?.();
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    const isShownPart = (each) => each.part.length && each.checkVisibility();
    return window
      .elementsIn(document.body)
      .filter(isShownPart)
      .map((part) => {
        const { left, right } = part.getBoundingClientRect();
        return { part: part.part.value, left, right };
      });
  });
}

/** Each is an element in two states, which must not look the same. */
const STATES = [
  ['<sash-checkbox>A</sash-checkbox>', 'checked'],
  ['<sash-checkbox>A</sash-checkbox>', 'indeterminate'],
  ['<sash-radio>A</sash-radio>', 'checked'],
  ['<sash-switch>A</sash-switch>', 'checked'],
  ['<sash-slider value="20"></sash-slider>', 'value=80'],
  ['<sash-calendar value="2026-03-04"></sash-calendar>', 'value=2026-03-11'],
  ['<sash-button>A</sash-button>', 'aria-pressed=true'],
];

describeInChromium('the display', (open) => {
  const SCREENS = {
    'a screen of 320 px': [PHONE, ''],
    'a window of 1,280 px at 200% zoom': [{ width: 640, height: 400, deviceScaleFactor: 2 }, ''],
    'a window of 640 px with text at 200%': [
      { width: 640, height: 800 },
      '<style>html{font-size:200%}</style>',
    ],
  };
  for (const [screen, [viewport, style]] of Object.entries(SCREENS)) {
    it(`every element fits ${screen}`, async () => {
      const page = await open(style + BODY, viewport);
      const outside = [];
      for (const [name, markup] of ALL) {
        const parts = await show(page, name, markup);
        ok(parts.length, name);
        for (const { part, left, right } of parts)
          if (left < -0.5 || right > viewport.width + 0.5) outside.push(`${name} ${part}`);
      }
      deepStrictEqual(outside, []);
    });
  }

  it('right-to-left mirrors every part', async () => {
    const page = await open(`<style>html{overflow:hidden}</style>${BODY}`);
    const unmirrored = [];
    for (const [name, markup] of ALL) {
      const layouts = [];
      for (const dir of ['ltr', 'rtl']) {
        await page.evaluate((dir) => (document.dir = dir), dir);
        layouts.push(await show(page, name, markup));
      }
      for (const [index, { part, left }] of layouts[0].entries()) {
        if (Math.abs(800 - layouts[1][index].right - left) > 2) unmirrored.push(`${name} ${part}`);
      }
    }
    deepStrictEqual([...new Set(unmirrored)], []);
  });

  const picture = (page) =>
    page.screenshot({ encoding: 'base64', clip: { x: 0, y: 0, width: 400, height: 400 } });
  const forceColours = async (page) =>
    (await page.createCDPSession()).send('Emulation.setEmulatedMedia', {
      features: [
        { name: 'forced-colors', value: 'active' },
        { name: 'prefers-reduced-motion', value: 'reduce' },
      ],
    });

  it('forced colours tell each state from the other', async () => {
    const page = await open(BODY);
    await forceColours(page);
    const alike = [];
    for (const [markup, state] of STATES) {
      await page.evaluate((markup) => (document.body.innerHTML = markup), markup);
      const before = await picture(page);
      await page.$eval(
        'body > *',
        (element, [name, value = '']) => element.setAttribute(name, value),
        state.split('='),
      );
      if ((await picture(page)) === before) alike.push(`${markup} ${state}`);
    }
    deepStrictEqual(alike, []);
  });

  it('forced colours show which control has focus', async () => {
    const page = await open(`<style>*{caret-color:transparent}</style>${BODY}`);
    await forceColours(page);
    const alike = [];
    for (const [name, markup] of Object.entries(CONTROLS)) {
      await page.evaluate(
        (markup) => (document.body.innerHTML = `<i tabindex="-1"></i>${markup}`),
        markup,
      );
      await page.$eval(`sash-${name}`, fillIn);
      await page.focus('i');
      const before = await picture(page);
      await page.keyboard.press('Tab');
      if ((await picture(page)) === before) alike.push(name);
    }
    deepStrictEqual(alike, []);
  });

  it('paper keeps the fills that carry a state or light text', async () => {
    const page = await open(BODY);
    await page.emulateMediaType('print');
    const dropped = [];
    for (const [name, markup] of ALL) {
      await show(page, name, markup);
      // Browsers print no background unless they are told to.
      const lost = await page.evaluate(() => {
        const pixel = new OffscreenCanvas(1, 1).getContext('2d');
        const isDark = (color) => {
          for (pixel.fillStyle of ['white', color]) pixel.fillRect(0, 0, 1, 1);
          return pixel.getImageData(0, 0, 1, 1).data[1] < 128;
        };
        return window
          .elementsIn(document.body)
          .filter((each) => each.checkVisibility())
          .flatMap((each) =>
            ['', '::before', '::after'].map((pseudo) => getComputedStyle(each, pseudo)),
          )
          .some(
            ({ backgroundColor, printColorAdjust }) =>
              isDark(backgroundColor) && printColorAdjust !== 'exact',
          );
      });
      if (lost) dropped.push(name);
    }
    deepStrictEqual(dropped, []);
  });

  it('paper has the whole page while a modal is open', async () => {
    const page = await open(
      '<p style="height: 4000px">Text</p><sash-dialog id="d" label="A"></sash-dialog>',
    );
    const pages = async () =>
      Buffer.from(await page.pdf())
        .toString('latin1')
        .match(/\/Type \/Page\b/g).length;
    const usual = await pages();
    await page.evaluate(() => window.d.show());
    deepStrictEqual([usual > 1, await pages()], [true, usual]);
  });

  it('nothing in any element moves under reduced motion', async () => {
    const page = await open('<body lang="en">');
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    const moving = [];
    for (const [name, markup] of [...ALL, ['button', '<sash-button loading>A</sash-button>']]) {
      await show(page, name, markup);
      const moves = await page.evaluate(() => {
        return window
          .elementsIn(document.body)
          .flatMap((each) =>
            ['', '::before', '::after'].map((pseudo) => getComputedStyle(each, pseudo)),
          )
          .some(
            (style) => style.animationName !== 'none' || parseFloat(style.transitionDuration) > 0,
          );
      });
      if (moves) moving.push(name);
    }
    deepStrictEqual(moving, []);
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
                ...each.shadowRoot.getAnimations().map(({ effect }) => effect.getTiming().duration),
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

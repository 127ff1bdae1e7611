/** Real keys, a real pointer and real files, behind one interface for Puppeteer and WebDriver. */
import { writeFiles } from './files.js';

/** Runs in the page, which names the input that `chooseFiles` is for. */
const fileInput = () => globalThis.fileInputToFill;

export function puppeteerInput(page) {
  const { keyboard, mouse } = page;
  return {
    async chooseFiles(files) {
      await (await page.evaluateHandle(fileInput)).uploadFile(...writeFiles(files));
    },
    /** Only Chromium's driver can drag from outside the page. */
    async dropFiles(x, y, files) {
      const data = { items: [], files: writeFiles(files), dragOperationsMask: 1 };
      await mouse.dragEnter({ x, y }, data);
      await mouse.dragOver({ x, y }, data);
      await mouse.drop({ x, y }, data);
    },
    async press(chord) {
      const keys = chord.split('+').map((key) => (key === 'Space' ? ' ' : key));
      for (const key of keys) await keyboard.down(key);
      for (const key of keys.reverse()) await keyboard.up(key);
    },
    hold: (key) => keyboard.down(key),
    release: (key) => keyboard.up(key),
    type: (text) => keyboard.type(text),
    move: (x, y) => mouse.move(x, y),
    down: (button = 'left') => mouse.down({ button }),
    up: (button = 'left') => mouse.up({ button }),
    doubleClick: (x, y) => mouse.click(x, y, { count: 2 }),
    wheel: (_x, _y, deltaY) => mouse.wheel({ deltaY }),
  };
}

const WEBDRIVER_KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: '\uE00D',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  NumpadDecimal: '\uE028',
  F8: '\uE038',
  F10: '\uE03A',
  Meta: '\uE03D',
};

export function webdriverInput(driver) {
  const perform = (type, actions, id = type) => driver.performActions([{ type, id, actions }]);
  const stroke = (keys) => [
    ...keys.map((value) => ({ type: 'keyDown', value })),
    ...keys.toReversed().map((value) => ({ type: 'keyUp', value })),
  ];
  return {
    async chooseFiles(files) {
      const [element] = Object.values(await driver.execute(fileInput));
      await driver.elementSendKeys(element, writeFiles(files).join('\n'));
    },
    press: (chord) =>
      perform('key', stroke(chord.split('+').map((key) => WEBDRIVER_KEYS[key] ?? key))),
    type: (text) =>
      perform(
        'key',
        [...text].flatMap((character) => stroke([character])),
      ),
    hold: (key) => perform('key', [{ type: 'keyDown', value: WEBDRIVER_KEYS[key] }]),
    release: (key) => perform('key', [{ type: 'keyUp', value: WEBDRIVER_KEYS[key] }]),
    move: (x, y) => perform('pointer', [{ type: 'pointerMove', duration: 0, x, y }]),
    down: () => perform('pointer', [{ type: 'pointerDown', button: 0 }]),
    up: () => perform('pointer', [{ type: 'pointerUp', button: 0 }]),
    doubleClick: (x, y) =>
      perform('pointer', [
        { type: 'pointerMove', duration: 0, x, y },
        ...['pointerDown', 'pointerUp', 'pointerDown', 'pointerUp'].map((type) => ({
          type,
          button: 0,
        })),
      ]),
    // A new wheel each time, or WebKit's driver subtracts the last turn from this one.
    wheel: (x, y, deltaY) =>
      perform('wheel', [{ type: 'scroll', x, y, deltaX: 0, deltaY }], crypto.randomUUID()),
  };
}

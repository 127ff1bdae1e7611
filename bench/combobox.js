/** `npm run bench`: real keystrokes in a combobox with 10,000 options, and with 200. Needs a build. */
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { availableEngines } from '../scripts/browsers/engines.js';
import { openPage } from '../scripts/browsers/launch.js';

const ROUNDS = 5;
/** Milliseconds, as for a quick typist. */
const BETWEEN_KEYS = 120;
const FRAME = 1000 / 60;
/** The first opens the list. The others narrow it, move in it and widen it again. */
const KEYS = [
  'a',
  'r',
  'Space',
  '1',
  'ArrowUp',
  'Backspace',
  'Backspace',
  'Backspace',
  'Backspace',
];

/** Runs in the page: a new combobox, which has searched nothing yet. */
async function mount(length) {
  const parts = ['São', 'Mar', 'Zür', 'Lód', 'Ber', 'Kra', 'Gen', 'Bel', 'Osa', 'Lim'];
  const combobox = document.createElement('sash-combobox');
  combobox.options = Array.from({ length }, (_, index) => ({
    value: index,
    label: `${parts[index % 10]}${parts[Math.floor(index / 10) % 10].toLowerCase()} ${index}`,
  }));
  document.body.replaceChildren(combobox);
  combobox.focus();
  await new Promise((resolve) => setTimeout(resolve, 300));
}

/** Runs in the page: times the next key from `keydown` to the end of the frame that shows its result. */
function awaitKey() {
  globalThis.timing = new Promise((resolve) => {
    const onKey = () => {
      const start = performance.now();
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now() - start);
        port2.postMessage(0);
      });
    };
    addEventListener('keydown', onKey, { capture: true, once: true });
  });
}

const countRows = () =>
  document.body.firstChild.shadowRoot.querySelectorAll('[role=option]').length;

function inFrames(times, share) {
  const time = times.toSorted((a, b) => a - b)[Math.floor(times.length * share)];
  return `${(time / FRAME).toFixed(1)} (${Math.round(time)} ms)`;
}

async function measure(page, options) {
  const [first, later, rendered] = [[], [], []];
  for (let round = 0; round < ROUNDS; round++) {
    await page.evaluate(mount, options);
    for (const [index, key] of KEYS.entries()) {
      await page.evaluate(awaitKey);
      await page.press(key);
      (index ? later : first).push(await page.evaluate(() => globalThis.timing));
      rendered.push(await page.evaluate(countRows));
      await pause(BETWEEN_KEYS);
    }
  }
  if (rendered.includes(0)) throw new Error('A keystroke has shown no options.');
  return {
    'frames, first key': inFrames(first, 0.5),
    'later keys, median': inFrames(later, 0.5),
    '95th percentile': inFrames(later, 0.95),
    'most rows': Math.max(...rendered),
  };
}

const rows = [];
for (const engine of availableEngines()) {
  const page = await openPage(engine);
  await page.goto(pathToFileURL('examples/script-tag/index.html').href);
  for (const options of [10_000, 200]) {
    rows.push({ engine: engine.name, options, ...(await measure(page, options)) });
  }
  await page.close();
}
console.table(rows);

/** Real keystrokes in a combobox with 10,000 options, in each engine that the machine has. */
import { setTimeout as pause } from 'node:timers/promises';
import { availableEngines } from '../scripts/browsers/engines.js';
import { openPage } from '../scripts/browsers/launch.js';

const OPTIONS = 10_000;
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

async function measure(page) {
  const [first, later, rendered] = [[], [], []];
  for (let round = 0; round < ROUNDS; round++) {
    await page.evaluate(mount, OPTIONS);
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
    'First key': inFrames(first, 0.5),
    'Later keys': inFrames(later, 0.5),
    'Their 95th percentile': inFrames(later, 0.95),
    'Most rows': Math.max(...rendered),
  };
}

/** A row of figures for each engine. */
export async function timeCombobox(site) {
  const rows = [];
  for (const engine of availableEngines()) {
    const page = await openPage(engine);
    await page.goto(await site.urlOf('combobox'));
    rows.push({ Engine: engine.name, ...(await measure(page)) });
    await page.close();
  }
  return rows;
}

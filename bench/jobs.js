/**
 * Each job runs once in a fresh page, and gives its figures by name. `size` is the usual number of
 * items, and `kits` are the pages that can do it.
 */
import { KITS } from './kits.js';
import { LAYERS } from './layers.js';

const KEYSTROKES = 20;

export const call = (page, name, ...args) =>
  page.evaluate((name, ...args) => globalThis.jobs[name](...args), name, ...args);

/** The heap has the objects of both JavaScript and the DOM. Nodes include those in shadow roots. */
async function weigh(page) {
  const session = await page.createCDPSession();
  for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize, embedderHeapUsedSize } = await session.send('Runtime.getHeapUsage');
  const { Nodes } = await page.metrics();
  return { heap: (usedSize + embedderHeapUsedSize) / 1000, nodes: Nodes };
}

/** Milliseconds that the main thread works during `action`. */
export async function busyTime(page, action) {
  const { TaskDuration } = await page.metrics();
  await action();
  return ((await page.metrics()).TaskDuration - TaskDuration) * 1000;
}

async function timeKeystroke(page) {
  await call(page, 'focusField');
  await call(page, 'rest');
  const time = await busyTime(page, async () => {
    for (let count = 0; count < KEYSTROKES; count++) {
      await page.keyboard.press('a');
      await call(page, 'nextFrame');
    }
  });
  const typed = await page.evaluate(() => globalThis.field.value);
  if (typed.length !== KEYSTROKES) throw new Error('The field has lost a keystroke.');
  return time / KEYSTROKES;
}

const having = (element) => Object.keys(KITS).filter((name) => KITS[name].markup[element]);

function mounting(job, size, andThen) {
  return {
    size,
    kits: having(job),
    async run(page, count, kit) {
      const before = await weigh(page);
      const mount = await call(page, 'mount', job, count);
      const later = await busyTime(page, () => call(page, 'rest'));
      const { heap, nodes } = await weigh(page);
      return {
        mount,
        later,
        heap: (heap - before.heap) / count,
        nodes: (nodes - before.nodes) / count,
        ...(await andThen?.(page, kit)),
      };
    },
  };
}

const inLayer = (layer, name, size) => ({
  size,
  kits: Object.keys(LAYERS[layer]).map((kit) => `${layer}-${kit}`),
  run: async (page, count) => ({ time: await call(page, name, count) }),
});

export const JOBS = {
  input: mounting('input', 500, async (page) => ({ key: await timeKeystroke(page) })),
  outerLabel: mounting('outerLabel', 500),
  checkbox: mounting('checkbox', 500),
  tooltip: mounting('tooltip', 500),
  // A native select's list is not part of the page.
  select: mounting('select', 1000, async (page, kit) =>
    kit === 'native' ? {} : { open: await call(page, 'openSelect') },
  ),
  dialog: {
    size: 10,
    kits: having('dialog'),
    async run(page, count) {
      const first = await call(page, 'openDialog', count);
      await call(page, 'closeDialog');
      return { ...first, next: (await call(page, 'openDialog', count)).open };
    },
  },
  di: inLayer('di', 'resolve', 10_000),
  router: inLayer('router', 'navigate', 1000),
};

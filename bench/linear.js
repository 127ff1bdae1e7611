/** Whether the work stays linear, however the items come: by a script's loop, or from the parser. */
import { readFileSync } from 'node:fs';
import { busyTime, call } from './jobs.js';
import { median, times, withSpread } from './report.js';

const ITEMS = 200;
const PARSED_ITEMS = 1000;

const LISTS = {
  checkbox: 'checkbox of a group',
  radio: 'radio button of a group',
  option: 'option of a select',
  multiple: 'option of a multiple select',
  closedMenu: 'radio item of a closed menu',
  openMenu: 'checkbox item of an open menu',
};

/** Each is a title, and the list and the loop of `page/linear.js`. */
const LOOPS = [
  ...Object.entries(LISTS).flatMap(([list, item]) => [
    [`Append each ${item}`, list, 'append'],
    [`${item.startsWith('option') ? 'Select' : 'Check'} each ${item}`, list, 'check'],
    [`Remove each ${item}`, list, 'remove'],
  ]),
  ['`innerHTML` of a group of checked boxes', 'checkbox', 'innerHTML'],
];

const repeat = (item) => Array.from({ length: PARSED_ITEMS }, (_, index) => item(index)).join('\n');

const PAGES = {
  options: `<sash-select name="f" label="Field">
    ${repeat((index) => `<sash-option value="v${index}">Item ${index}</sash-option>`)}</sash-select>`,
  'radio buttons in a group': `<sash-radio-group name="f" label="Field">
    ${repeat((index) => `<sash-radio value="v${index}">Item ${index}</sash-radio>`)}</sash-radio-group>`,
  'radio buttons of one name': repeat(
    (index) => `<sash-radio name="f" value="v${index}">Item ${index}</sash-radio>`,
  ),
  'rows with a menu and a tooltip': repeat(
    (index) => `<div>Row ${index} <button id="b${index}" type="button">Actions</button>
      <sash-tooltip for="b${index}">What to do</sash-tooltip>
      <sash-menu for="b${index}"><sash-menu-item>Edit</sash-menu-item><sash-menu-item>Delete</sash-menu-item></sash-menu></div>`,
  ),
};

/** Runs in the page, before all else: the time from now to the end of the second frame after `load`. */
function timeLoad() {
  const start = performance.now();
  const frame = () => new Promise(requestAnimationFrame);
  globalThis.loadTime = new Promise((resolve) => addEventListener('load', resolve))
    .then(frame)
    .then(frame)
    .then(() => new Promise((resolve) => setTimeout(resolve)))
    .then(() => performance.now() - start);
}

const pageWith = (attribute, body) => `<!doctype html><html lang="en"><meta charset="utf-8">
  <link rel="icon" href="data:,"><script>(${timeLoad})()</script>
  <script src="/sash.iife.js" ${attribute}></script><form>${body}</form>`;

function rowOf(title, [baseName, base], [otherName, other]) {
  const [baseTimes, otherTimes] = [base, other].map((runs) => runs.map(({ time }) => time));
  return {
    Job: title,
    [baseName]: withSpread(baseTimes),
    [otherName]: withSpread(otherTimes),
    Ratio: times(median(otherTimes) / median(baseTimes)),
  };
}

async function timeLoop(sampler, [title, list, loop], scale, rounds) {
  const time = async (page, count) => {
    await call(page, 'prepare', list, loop, count);
    return busyTime(page, () => call(page, 'run'));
  };
  const job = {
    size: ITEMS,
    async run(page) {
      // Not counted: compiling would weigh on the small size alone, and hide growth.
      await time(page, ITEMS);
      return { few: await time(page, ITEMS), many: await time(page, ITEMS * scale) };
    },
  };
  const { linear: runs } = await sampler.sample(job, ['linear'], ITEMS, rounds);
  const column = (count, figure) => [
    `${count.toLocaleString('en')} items`,
    runs.map((run) => ({ time: run[figure] })),
  ];
  return rowOf(title, column(ITEMS, 'few'), column(ITEMS * scale, 'many'));
}

async function timePage(sampler, site, [items, body], rounds) {
  site.add('deferred', pageWith('defer', body));
  site.add('blocking', pageWith('', body));
  const job = {
    async run(page) {
      const time = await page.evaluate(() => globalThis.loadTime);
      if (await page.$(':not(:defined)')) throw new Error('The script has not run.');
      return { time };
    },
  };
  const { deferred, blocking } = await sampler.sample(job, ['deferred', 'blocking'], 0, rounds);
  const title = `${PARSED_ITEMS.toLocaleString('en')} ${items}`;
  return rowOf(title, ['With `defer`', deferred], ['Ahead of the markup', blocking]);
}

/** The two tables, by their titles. */
export async function timeLinearity(sampler, site, scale, rounds) {
  site.add('sash.iife.js', readFileSync('dist/cdn/sash.iife.js', 'utf8'));
  const [loops, pages] = [[], []];
  for (const loop of LOOPS) {
    console.error(`Timing: ${loop[0]}…`);
    loops.push(await timeLoop(sampler, loop, scale, rounds));
  }
  for (const page of Object.entries(PAGES)) {
    console.error(`Timing: a page of ${page[0]}…`);
    pages.push(await timePage(sampler, site, page, rounds));
  }
  return {
    "A script's loop over the items, in ms": loops,
    'Loading a page with the classic script, in ms': pages,
  };
}

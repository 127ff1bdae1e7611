/** Turns measurements into the rows of the tables in `docs/performance.md`. */
import { KITS } from './kits.js';
import { LAYERS } from './layers.js';

const IMPORTS = {
  dialog: 'dialog',
  tooltip: 'tooltip',
  input: 'input',
  select: 'select and option',
  form: 'eleven elements',
};

/** Each is a title, a job and one of its figures. */
const TIMES = [
  ['500 labelled inputs', 'input', 'mount'],
  ['500 inputs, each with a `<label for>`', 'outerLabel', 'mount'],
  ['500 checkboxes', 'checkbox', 'mount'],
  ['500 buttons with tooltips', 'tooltip', 'mount'],
  ['A closed select of 1,000 options', 'select', 'mount'],
  ['Opening that select', 'select', 'open'],
  ['Opening the first dialog', 'dialog', 'open'],
  ['Making it and opening it', 'dialog', 'whole'],
  ['Opening another dialog', 'dialog', 'next'],
  ['A keystroke among 500 inputs', 'input', 'key'],
];
const LAYER_TIMES = [
  ['10,000 resolutions in DI', 'di', 'time'],
  ['A navigation among 1,000 routes', 'router', 'time'],
];
const ITEMS = {
  input: 'Input',
  checkbox: 'Checkbox',
  tooltip: 'Button with tooltip',
  select: 'Option',
};
const perItem = (figure, words) =>
  Object.entries(ITEMS).map(([job, item]) => [`${item}, ${words}`, job, figure]);
const MEMORY = [...perItem('heap', 'heap in kB'), ...perItem('nodes', 'nodes')];
const AFTERWARDS = perItem('later', 'work in the next 100 ms');

function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (sorted.length - 1) * share;
  return (sorted[Math.floor(at)] + sorted[Math.ceil(at)]) / 2;
}

export const median = (values) => quantile(values, 0.5);
export const short = (value) =>
  value.toLocaleString('en', { maximumFractionDigits: value < 30 ? 1 : 0 });
export const times = (ratio) => (Number.isFinite(ratio) && ratio ? `${ratio.toFixed(2)}×` : '');
const kilobytes = (bytes) => (bytes / 1000).toFixed(1);
const plain = (values) => short(median(values));

/** The spread is half the range of the middle half of the runs. */
export const withSpread = (values) =>
  `${plain(values)} ±${short((quantile(values, 0.75) - quantile(values, 0.25)) / 2)}`;

const isSash = (kit) => kit.endsWith('sash');

/** One figure of a job, as a list of values for each kit that has it. */
const valuesOf = (runs = {}, figure) =>
  Object.entries(runs)
    .map(([kit, list]) => [kit, list.map((run) => run[figure])])
    .filter(([, values]) => values[0] !== undefined);

function againstBestPeer(byKit) {
  const ours = byKit.find(([kit]) => isSash(kit));
  const peers = byKit.filter(([kit]) => !isSash(kit) && kit !== 'native');
  return times(ours && median(ours[1]) / Math.min(...peers.map(([, values]) => median(values))));
}

function kitRow(heading, title, byKit, format) {
  const cells = byKit.map(([kit, values]) => [KITS[kit].title, format(values)]);
  return { [heading]: title, ...Object.fromEntries(cells), Ratio: againstBestPeer(byKit) };
}

function layerRow(heading, title, layer, byKit, format) {
  const ours = byKit.find(([kit]) => isSash(kit));
  const peer = byKit.find(([kit]) => !isSash(kit));
  return {
    [heading]: title,
    Sash: format(ours[1]),
    Peer: peer && `${format(peer[1])} (${LAYERS[layer][peer[0].split('-').at(-1)].title})`,
    Ratio: againstBestPeer(byKit),
  };
}

const measured = (lines, results) => lines.filter(([, job]) => results[job]);

const kitRows = (lines, results, format) =>
  measured(lines, results).map(([title, job, figure]) =>
    kitRow('Job', title, valuesOf(results[job], figure), format),
  );

export function sizeTables(elements, layers) {
  const format = ([bytes]) => kilobytes(bytes);
  return {
    'Size of elements, in kB': Object.entries(IMPORTS).map(([set, title]) => {
      const byKit = Object.entries(elements).map(([kit, sets]) => [kit, [sets[set]]]);
      return kitRow(
        'Import',
        title,
        byKit.filter(([, [bytes]]) => bytes),
        format,
      );
    }),
    'Size of the application layer, in kB': Object.entries(layers).map(([layer, kits]) => {
      const byKit = Object.entries(kits).map(([kit, bytes]) => [kit, [bytes]]);
      return layerRow('Import', `\`${layer}.js\``, layer, byKit, format);
    }),
  };
}

export const speedTables = (results) => ({
  'Speed of elements, in ms': kitRows(TIMES, results, withSpread),
  'Work after the measured frame, in ms': kitRows(AFTERWARDS, results, plain),
  'Speed of the application layer, in ms': measured(LAYER_TIMES, results).map(
    ([title, job, figure]) =>
      layerRow('Job', title, job, valuesOf(results[job], figure), withSpread),
  ),
  'Memory per item': kitRows(MEMORY, results, plain),
});

/** How much of each figure an item takes in a job that is `scale` times as large. */
export function growthTable(results, larger, scale) {
  const lines = [...TIMES, ...LAYER_TIMES, ...perItem('heap', 'heap')];
  const rows = measured(lines, larger).map(([title, job, figure]) => {
    const usual = Object.fromEntries(valuesOf(results[job], figure));
    const cells = valuesOf(larger[job], figure).map(([kit, values]) => [
      isSash(kit) ? 'Sash' : 'Native',
      times(median(values) / median(usual[kit]) / (figure === 'heap' ? 1 : scale)),
    ]);
    return { Job: title, ...Object.fromEntries(cells) };
  });
  return { [`Per item, at ${scale} times the size`]: rows };
}

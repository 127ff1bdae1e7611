/** Prints what each import adds to a page, and fails if one is over its budget. Needs a build. */
import { sizeOf } from './bundle.js';

const FORM = 'dialog button input textarea checkbox radio radio-group switch select option slider';

const elements = (names) => sizeOf(names.split(' ').map((name) => `sash-ui/define/${name}.js`));
const layer = (name) => sizeOf([`sash-ui/${name}`], { exports: true });

/** In bytes: minified and gzipped, Lit included, chunks that load on demand left out. */
const BUDGETS = [
  ['dialog', elements, 12_200],
  ['tooltip', elements, 12_600],
  ['input', elements, 12_500],
  ['select option', elements, 20_400],
  [FORM, elements, 33_700],
  ['di.js', layer, 2000],
  ['router.js', layer, 8000],
  ['store.js', layer, 1000],
];

for (const [names, measure, budget] of BUDGETS) {
  const size = await measure(names);
  console.log(`${names}: ${size} of ${budget} bytes${size > budget ? ', over budget' : ''}`);
  if (size > budget) process.exitCode = 1;
}

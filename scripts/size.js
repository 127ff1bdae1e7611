/** Prints what each import adds to a page, and fails if one is over its budget. Needs a build. */
import { sizeOf } from './bundle.js';

const FORM = 'dialog button input textarea checkbox radio radio-group switch select option slider';

const elements = (names) => sizeOf(names.split(' ').map((name) => `sash-ui/define/${name}.js`));
const layer = (name) => sizeOf([`sash-ui/${name}`], { exports: true });

/**
 * In bytes: minified and gzipped, Lit included, chunks that load on demand left out. Each is a
 * measured size plus 10%, there to catch an import that brings more along than it should. Raise one
 * for a feature rather than bend the code, but keep DI to 2.5 kB, the router to 12 and the store to 1.
 */
const BUDGETS = [
  ['dialog', elements, 18_270],
  ['tooltip', elements, 19_610],
  ['input', elements, 19_270],
  ['select option', elements, 38_300],
  [FORM, elements, 59_150],
  ['di.js', layer, 2500],
  ['router.js', layer, 12_000],
  ['store.js', layer, 800],
];

for (const [names, measure, budget] of BUDGETS) {
  const size = await measure(names);
  console.log(`${names}: ${size} of ${budget} bytes${size > budget ? ', over budget' : ''}`);
  if (size > budget) process.exitCode = 1;
}

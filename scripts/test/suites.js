/** What runs where. A run is a test `file` and its `place`: `node`, or the name of an engine. */
import { readdirSync } from 'node:fs';

/** These try less hard in `npm test`, and harder with `--long`. */
export const RANDOM = [
  'test/form/contract/property.test.js',
  'test/hard/layers/random.test.js',
  'test/hard/random-names.logic.test.js',
  'test/hard/random-urls.test.js',
  'test/i18n/notation/foreign-text.logic.test.js',
  'test/i18n/notation/random-text.logic.test.js',
  'test/i18n/notation/round-trip.logic.test.js',
  'test/built/router-random.test.js',
  'test/extended/leaks.chromium.test.js',
];

/** The consumers have a command of their own. */
export const testFiles = () =>
  readdirSync('test', { recursive: true })
    .map((path) => `test/${path.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith('.test.js') && !file.startsWith('test/consumers/'))
    .sort();

/** What `npm test` leaves to `npm run test:all`. Of hard use it keeps the random tests. */
export const isExtended = (file) =>
  file.startsWith('test/extended/') || (file.startsWith('test/hard/') && !RANDOM.includes(file));

const isLogic = (file) => file.endsWith('.logic.test.js');

/** Such a test is a Node program that uses `dist/`, and opens its own pages. */
export const usesBuild = (file) => /^test\/(built|extended)\//.test(file);

function placesOf(file, engines) {
  if (file.endsWith('.node.test.js')) return ['node'];
  if (file.endsWith('.chromium.test.js')) return engines.filter((name) => name === 'chromium');
  // Logic needs no page, but each engine has an `Intl` of its own.
  return isLogic(file) ? ['node', ...engines] : engines;
}

export const runsOf = (files, engines) =>
  files.flatMap((file) => placesOf(file, engines).map((place) => ({ file, place })));

/** Where `npm test` runs a file: in Node if it can, and else in Chromium. */
export const isInFirstPlace = ({ file, place }) =>
  place === 'node' || (place === 'chromium' && !isLogic(file));

/** Whether `npm test` has done a run in full. */
export const isDoneByQuick = (run) =>
  isInFirstPlace(run) && !isExtended(run.file) && !RANDOM.includes(run.file);

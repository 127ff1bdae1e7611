/**
 * Fails if the typings in `dist/` break what `public-api.d.ts` promises. With `--update`, it goes on
 * to record what they add.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { findBreaks } from './compare.js';
import { takeSnapshot } from './snapshot.js';
import { readTypings } from './typings.js';

const SNAPSHOT = 'public-api.d.ts';

const promised = readFileSync(SNAPSHOT, 'utf8').replaceAll('\r\n', '\n');
const built = takeSnapshot(readTypings());

// The promise only grows: an update that would take something out of it fails too.
const breaks = built === promised ? [] : findBreaks(promised, built);
if (breaks.length) {
  console.error(`The typings in dist/ break what ${SNAPSHOT} promises:\n`);
  console.error(breaks.map((line) => `  ${line}`).join('\n'));
  console.error('\nRestore these. See "When the check fails" in docs/api-promise.md.');
  process.exitCode = 1;
} else if (process.argv.includes('--update')) {
  writeFileSync(SNAPSHOT, built);
} else if (built !== promised) {
  console.error(`Nothing is broken, but ${SNAPSHOT} does not guard what is new. Run: npm run api`);
  process.exitCode = 1;
}

/** What `npm test` and `npm run test:consumers` both do. Each step counts into the tally. */
import { findEngine, howToGet } from './browsers/engines.js';
import { run } from './setup.js';
import { countRun, writeTally } from './tally.js';

export function runNodeTests(files, { concurrency = 1 } = {}) {
  const reporters = ['spec', './scripts/tally.js'].flatMap((name) => [
    `--test-reporter=${name}`,
    '--test-reporter-destination=stdout',
  ]);
  countRun(() =>
    run('node', '--test', `--test-concurrency=${concurrency}`, ...reporters, ...files),
  );
}

export function reportMissingEngines(engines) {
  for (const name of engines.filter((each) => !findEngine(each))) {
    console.log(`\nSkipped ${name}: it was not found. ${howToGet(name)}`);
    if (process.env.CI === 'true') writeTally({ failed: 1 });
  }
}

/** Every check that a change must pass. Each static one counts as one result beside the tests. */
import { spawnSync } from 'node:child_process';
import { SPAWN_OPTIONS, installPackages } from './setup.js';
import { runJobs } from './test/jobs.js';
import { collectResults, finish, totalOf } from './test/tally.js';
import { BUILD } from './test/test-jobs.js';

const check = (title, command, after) => ({ title, command, after, isCheck: true });

const STATIC_CHECKS = [
  BUILD,
  check('ESLint', ['npm', 'run', '--silent', 'lint']),
  check('Types', ['tsc']),
  check('Prettier', ['prettier', '--check', '--log-level', 'warn', '.']),
  check('Generated files', ['node', 'scripts/generate.js', '--check']),
  check('The API', ['node', 'scripts/api/check.js'], BUILD),
  check('Types of the example app', ['tsc', '--project', 'examples/app'], BUILD),
  check('Sizes', ['node', 'scripts/size.js'], BUILD),
];

const TESTS = [
  ['npm', 'test'],
  ['npm', 'run', 'test:all', '--', '--rest'],
  ['npm', 'run', 'test:consumers'],
];

/** In the foreground, since each of these has jobs of its own to report on. */
const runTests = ([program, ...args]) =>
  collectResults((SASH_TALLY) => {
    const env = { ...process.env, SASH_TALLY };
    return spawnSync(program, args, { ...SPAWN_OPTIONS, env }).status === 0;
  });

async function timed(title, work) {
  const start = performance.now();
  const results = await work();
  console.log(`\n${title} took ${((performance.now() - start) / 60_000).toFixed(1)} minutes.`);
  return results;
}

installPackages();
const results = await timed('Checking', () => runJobs(STATIC_CHECKS));
if (totalOf(results).failed) console.log('A static check has failed, so no test was run.');
else {
  for (const command of TESTS) {
    results.push(...(await timed(command.join(' '), () => runTests(command))));
  }
}
finish(results);

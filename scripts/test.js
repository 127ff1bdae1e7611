/** `npm test -- [--engine <name>]… [--long] [<test file>]…` */
import { existsSync, readdirSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { availableEngines, installEngines, wantedEngines } from './browsers/engines.js';
import { installPackages, run, runOrExit } from './setup.js';
import { countRun, withTally } from './tally.js';
import { reportMissingEngines, runNodeTests } from './test-steps.js';

/** These run in Node, against `dist/`. All other tests run in the browsers, against `src/`. */
const BUILT = 'test/built';

/** These try harder with `--long`. */
const RANDOM = [
  'test/hard/layers/random.test.js',
  'test/hard/parsers.test.js',
  'test/built/leaks.test.js',
  'test/built/router-random.test.js',
];

function readArguments() {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { engine: { type: 'string', multiple: true }, long: { type: 'boolean' } },
    });
    if (values.engine) process.env.SASH_ENGINES = values.engine.join(',');
    if (values.long) {
      process.env.SASH_LONG = 'true';
      process.env.SASH_SEEDS ??= '200';
      if (!positionals.length) positionals.push(...RANDOM);
    }
    const absent = positionals.find((file) => !file.endsWith('.test.js') || !existsSync(file));
    if (absent) throw new Error(`"${absent}" is not a test file.`);
    return {
      engines: wantedEngines(),
      files: positionals.map((file) => relative('.', file).replaceAll(sep, '/')),
    };
  } catch (error) {
    console.error(`${error.message}\nUsage: npm test -- [--engine <name>] [--long] [<test file>]`);
    process.exit(2);
  }
}

const { engines, files } = readArguments();
const browserFiles = files.filter((file) => !file.startsWith(BUILT));
const builtFiles = files.length
  ? files.filter((file) => file.startsWith(BUILT))
  : readdirSync(BUILT)
      .filter((file) => file.endsWith('.test.js'))
      .map((file) => `${BUILT}/${file}`);

installPackages();
installEngines(engines);

withTally(() => {
  if (availableEngines().length && (browserFiles.length || !files.length)) {
    countRun(() => run('web-test-runner', ...browserFiles));
  }
  if (builtFiles.length) {
    runOrExit('npm', 'run', '--silent', 'build');
    runNodeTests(builtFiles);
  }
  reportMissingEngines(engines);
});

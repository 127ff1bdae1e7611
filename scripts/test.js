/** `npm test -- [--engine <name>]… [<test file>]…` */
import { existsSync, readdirSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { parseArgs } from 'node:util';
import {
  availableEngines,
  findEngine,
  howToGet,
  installEngines,
  wantedEngines,
} from './browsers/engines.js';
import { installPackages, run, runOrExit } from './setup.js';
import { countRun, withTally, writeTally } from './tally.js';

/** These run in Node, against `dist/`. All other tests run in the browsers, against `src/`. */
const BUILT = 'test/built';

function readArguments() {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { engine: { type: 'string', multiple: true } },
    });
    if (values.engine) process.env.SASH_ENGINES = values.engine.join(',');
    const absent = positionals.find((file) => !file.endsWith('.test.js') || !existsSync(file));
    if (absent) throw new Error(`"${absent}" is not a test file.`);
    return {
      engines: wantedEngines(),
      files: positionals.map((file) => relative('.', file).replaceAll(sep, '/')),
    };
  } catch (error) {
    console.error(`${error.message}\nUsage: npm test -- [--engine <name>] [<test file>]`);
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
    const reporters = ['spec', './scripts/tally.js'].flatMap((name) => [
      `--test-reporter=${name}`,
      '--test-reporter-destination=stdout',
    ]);
    countRun(() => run('node', '--test', '--test-concurrency=1', ...reporters, ...builtFiles));
  }
  for (const name of engines.filter((each) => !findEngine(each))) {
    console.log(`\nSkipped ${name}: it was not found. ${howToGet(name)}`);
    if (process.env.CI === 'true') writeTally({ failed: 1 });
  }
});

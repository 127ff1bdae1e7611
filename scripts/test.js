/** `npm test`, and with `--all` `npm run test:all`. `--rest` is what the second adds to the first. */
import { existsSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { findEngine, installEngines, wantedEngines } from './browsers/engines.js';
import { installPackages } from './setup.js';
import { runJobs } from './test/jobs.js';
import { reportMissingEngines } from './test/missing-engines.js';
import {
  RANDOM,
  isDoneByQuick,
  isExtended,
  isInFirstPlace,
  runsOf,
  testFiles,
} from './test/suites.js';
import { finish } from './test/tally.js';
import { jobsOf } from './test/test-jobs.js';

const USAGE = 'Usage: npm test -- [--engine <name>]… [--all] [--long] [<test file>]…';

function readArguments() {
  const flag = { type: 'boolean' };
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { engine: { type: 'string', multiple: true }, all: flag, rest: flag, long: flag },
  });
  const absent = positionals.find((file) => !file.endsWith('.test.js') || !existsSync(file));
  if (absent) throw new Error(`"${absent}" is not a test file.`);

  if (values.engine) process.env.SASH_ENGINES = values.engine.join(',');
  if (values.long) process.env.SASH_LONG = 'true';
  else if (!values.all) process.env.SASH_SHORT = 'true';
  const named = positionals.map((file) => relative('.', file).replaceAll(sep, '/'));
  return { ...values, named, engines: wantedEngines() };
}

function chooseFiles({ named, all, long }) {
  if (named.length) return named;
  if (long) return RANDOM;
  return testFiles().filter((file) => all || !isExtended(file));
}

function chooseRuns(options) {
  const runs = runsOf(chooseFiles(options), options.engines);
  if (options.rest) return runs.filter((run) => !isDoneByQuick(run));
  return options.all || process.env.SASH_ENGINES ? runs : runs.filter(isInFirstPlace);
}

let options;
try {
  options = readArguments();
} catch (error) {
  console.error(`${error.message}\n${USAGE}`);
  process.exit(2);
}

const runs = chooseRuns(options);
const engines = options.engines.filter((name) => runs.some(({ place }) => place === name));
installPackages();
installEngines(engines);

const possible = runs.filter(({ place }) => place === 'node' || findEngine(place));
const results = await runJobs(jobsOf(possible), { isVerbose: options.named.length > 0 });
finish([...results, ...reportMissingEngines(engines)]);

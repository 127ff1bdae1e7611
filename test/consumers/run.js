/** `npm run test:consumers -- [<name>]… [--engine <name>]… [--tarball <file>]` */
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { installEngines, wantedEngines } from '../../scripts/browsers/engines.js';
import { installPackages } from '../../scripts/setup.js';
import { runJobs } from '../../scripts/test/jobs.js';
import { reportMissingEngines } from '../../scripts/test/missing-engines.js';
import { finish } from '../../scripts/test/tally.js';
import { nodeJob } from '../../scripts/test/test-jobs.js';

const APPS = readdirSync('test/consumers/apps').map((file) => file.replace(/\.js$/, ''));
/** An install from git needs no tarball, and so runs while that is being packed. */
const NAMES = ['git', ...APPS, 'tarball'];
const PACK = { title: 'Packing a fresh clone', command: ['node', 'test/consumers/pack.js'] };

function readArguments() {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { engine: { type: 'string', multiple: true }, tarball: { type: 'string' } },
    });
    if (values.engine) process.env.SASH_ENGINES = values.engine.join(',');
    const unknown = positionals.find((name) => !NAMES.includes(name));
    if (unknown !== undefined) throw new Error(`There is no consumer "${unknown}".`);
    const { tarball } = values;
    if (tarball && !existsSync(tarball)) throw new Error(`There is no file "${tarball}".`);
    return { names: positionals.length ? positionals : NAMES, engines: wantedEngines(), tarball };
  } catch (error) {
    const usage = `[${NAMES.join('|')}]… [--engine <name>] [--tarball <file>]`;
    console.error(`${error.message}\nUsage: npm run test:consumers -- ${usage}`);
    process.exit(2);
  }
}

const { names, engines, tarball } = readArguments();
installPackages();
installEngines(engines);

const folder = mkdtempSync(join(tmpdir(), 'sash-consumers-'));
process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
process.env.SASH_CONSUMERS = folder;
const { name: packageName, version } = JSON.parse(readFileSync('package.json', 'utf8'));
process.env.SASH_TARBALL = resolve(tarball ?? join(folder, `${packageName}-${version}.tgz`));

const jobs = names.map((name) => {
  const job = nodeJob(`test/consumers/${APPS.includes(name) ? 'apps' : name}.test.js`);
  const after = tarball || name === 'git' ? undefined : PACK;
  return { ...job, title: `The consumer "${name}"`, env: { SASH_APP: name }, after };
});
if (jobs.some(({ after }) => after)) jobs.unshift(PACK);
const results = await runJobs(jobs, { isVerbose: names.length === 1 });
finish([...results, ...reportMissingEngines(engines)]);

/** `npm run bench -- [part…] [--rounds <n>] [--kits <a,b>] [--no-growth] [--no-build]` */
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { findEngine, howToGet, installEngines } from '../scripts/browsers/engines.js';
import { installPackages, runOrExit } from '../scripts/setup.js';
import { timeForm } from './form.js';
import { JOBS } from './jobs.js';
import { KITS } from './kits.js';
import { timeLinearity } from './linear.js';
import { printTables } from './markdown.js';
import { growthTable, sizeTables, speedTables } from './report.js';

const WITHOUT_PEERS = ['linear', 'form', 'combobox'];
const PARTS = ['sizes', ...Object.keys(JOBS), ...WITHOUT_PEERS];
const SCALE = 10;

function refuse(message) {
  console.error(message);
  process.exit(1);
}

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      rounds: { type: 'string', default: '9' },
      kits: { type: 'string', default: Object.keys(KITS).join() },
      'no-growth': { type: 'boolean' },
      'no-build': { type: 'boolean' },
    },
  });
  const kits = values.kits.split(',');
  for (const [names, known] of [
    [positionals, PARTS],
    [kits, Object.keys(KITS)],
  ]) {
    const unknown = names.find((name) => !known.includes(name));
    if (unknown !== undefined)
      refuse(`Unknown name "${unknown}": choose from ${known.join(', ')}.`);
  }
  if (!/^[1-9]\d*$/.test(values.rounds)) refuse('--rounds takes a whole number from 1.');
  return {
    ...values,
    parts: positionals.length ? positionals : PARTS,
    kits,
    rounds: +values.rounds,
  };
}

async function startChromium(site) {
  installEngines(['chromium']);
  const engine = findEngine('chromium') ?? refuse(`Chromium is missing. ${howToGet('chromium')}`);
  const { startSampler } = await import('./sample.js');
  return startSampler(engine, site);
}

function printMachine(sampler, rounds) {
  console.log(
    `\n${sampler.version}, ${cpus().length} × ${cpus()[0].model}, ${rounds} round${rounds > 1 ? 's' : ''}`,
  );
}

async function timeLinearJobs(site, rounds) {
  const sampler = await startChromium(site);
  const tables = await timeLinearity(sampler, site, SCALE, rounds);
  await sampler.stop();
  printMachine(sampler, rounds);
  printTables(tables);
}

async function timeFormJobs(site) {
  const sampler = await startChromium(site);
  const { tables, tooSlow } = await timeForm(sampler);
  await sampler.stop();
  printMachine(sampler, 1);
  printTables(tables);
  for (const title of tooSlow) console.error(`A key takes a frame or more: ${title}`);
  if (tooSlow.length) process.exitCode = 1;
}

async function timeJobs(site, { parts, kits, rounds, 'no-growth': noGrowth }) {
  const jobs = Object.entries(JOBS).filter(([name]) => parts.includes(name));
  if (!jobs.length) return;
  const sampler = await startChromium(site);
  const [results, larger] = [{}, {}];
  for (const [name, job] of jobs) {
    console.error(`Timing ${name}…`);
    const chosen = job.kits.filter((kit) => !KITS[kit] || kits.includes(kit));
    results[name] = await sampler.sample(job, chosen, job.size, rounds);
    if (noGrowth) continue;
    // Some peers would take many minutes for each run.
    const grown = chosen.filter((kit) => /native|sash/.test(kit));
    larger[name] = await sampler.sample(job, grown, job.size * SCALE, Math.ceil(rounds / 3));
  }
  await sampler.stop();
  printMachine(sampler, rounds);
  printTables({ ...speedTables(results), ...growthTable(results, larger, SCALE) });
}

const options = readArguments();
installPackages();
if (options.parts.some((part) => !WITHOUT_PEERS.includes(part))) installPackages('bench');
if (!options['no-build']) runOrExit('npm', 'run', '--silent', 'build');

// These need the packages.
const { weighElements, weighLayers } = await import('./sizes.js');
const { serve } = await import('./site.js');
const { timeCombobox } = await import('./combobox.js');

if (options.parts.includes('sizes'))
  printTables(sizeTables(await weighElements(), await weighLayers()));
const site = await serve();
await timeJobs(site, options);
if (options.parts.includes('linear')) await timeLinearJobs(site, Math.ceil(options.rounds / 3));
if (options.parts.includes('form')) await timeFormJobs(site);
if (options.parts.includes('combobox'))
  printTables({ 'A keystroke among 10,000 options, in frames': await timeCombobox(site) });
site.stop();

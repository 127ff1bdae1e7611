/** Turns the runs of `suites.js` into jobs. */
import { statSync } from 'node:fs';
import { usesBuild } from './suites.js';

/** Enough to pay for starting a browser, and few enough for all jobs to end at about one time. */
const FILES_PER_BROWSER = 20;

/** Ends a file that hangs, as that of a parser does which backtracks. */
const limit = () => (process.env.SASH_LONG ? 7_200_000 : 900_000);

export const BUILD = { title: 'The build', command: ['node', 'scripts/ensure-build.js'] };

export function nodeJob(file, engines = []) {
  const reporters = ['spec', './scripts/test/tally.js'].flatMap((name) => [
    `--test-reporter=${name}`,
    '--test-reporter-destination=stdout',
  ]);
  const loader = usesBuild(file) ? [] : ['--import', 'tsx'];
  return {
    title: `${file} in ${engines.join(', ') || 'node'}`,
    command: ['node', ...loader, '--test', `--test-timeout=${limit()}`, ...reporters, file],
    env: engines.length ? { SASH_ENGINES: engines.join(',') } : {},
  };
}

/** Deals the files out from the largest down, which makes the shares about equal. */
function pageJobs(engine, files) {
  const bySize = files.toSorted((a, b) => statSync(b).size - statSync(a).size);
  const count = Math.ceil(files.length / FILES_PER_BROWSER);
  return Array.from({ length: count }, (_, share) => ({
    title: `in ${engine}`,
    command: ['web-test-runner', ...bySize.filter((_, index) => index % count === share)],
    env: { SASH_ENGINES: engine },
  }));
}

function groupBy(runs, key, value) {
  const groups = new Map();
  for (const run of runs) groups.set(run[key], [...(groups.get(run[key]) ?? []), run[value]]);
  return [...groups];
}

/** The build goes first, and what needs it last, the longest of that ahead. */
export function jobsOf(runs) {
  const onSource = runs.filter(({ file }) => !usesBuild(file));
  const inPages = onSource.filter(({ place }) => place !== 'node');
  const inNode = onSource.filter(({ place }) => place === 'node');
  const onBuild = runs.filter(({ file }) => usesBuild(file)).reverse();
  return [
    ...(onBuild.length ? [BUILD] : []),
    ...groupBy(inPages, 'place', 'file').flatMap(([engine, files]) => pageJobs(engine, files)),
    ...inNode.map(({ file }) => nodeJob(file)),
    ...groupBy(onBuild, 'file', 'place').map(([file, places]) => ({
      ...nodeJob(file, places.filter((place) => place !== 'node').reverse()),
      after: BUILD,
    })),
  ];
}

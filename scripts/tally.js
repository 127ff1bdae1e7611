/** Adds up the results of several processes, through a file that `SASH_TALLY` names. */
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export function writeTally(counts) {
  if (process.env.SASH_TALLY) appendFileSync(process.env.SASH_TALLY, `${JSON.stringify(counts)}\n`);
}

function readTally() {
  const total = { passed: 0, failed: 0, skipped: 0 };
  for (const line of readFileSync(process.env.SASH_TALLY, 'utf8').split('\n').filter(Boolean)) {
    for (const [key, count] of Object.entries(JSON.parse(line))) total[key] += count;
  }
  return total;
}

/** Runs a step that writes its own tally. If it fails without saying so, that counts as a failure. */
export function countRun(step) {
  const before = readTally().failed;
  if (!step() && readTally().failed === before) writeTally({ failed: 1 });
}

/** Runs `work`, and sets the exit code. The outermost caller prints `N passed, N failed`. */
export function withTally(work) {
  const folder = process.env.SASH_TALLY ? undefined : mkdtempSync(join(tmpdir(), 'sash-'));
  if (folder) writeFileSync((process.env.SASH_TALLY = join(folder, 'tally')), '');
  work();
  const { passed, failed, skipped } = readTally();
  process.exitCode = failed || !passed ? 1 : 0;
  if (!folder) return;
  rmSync(folder, { recursive: true });
  if (skipped) console.log(`\n${skipped} skipped for a feature that an engine lacks`);
  console.log(`\n${passed} passed, ${failed} failed`);
}

/** A reporter for Node's test runner. */
export default async function* tallyReporter(events) {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for await (const { type, data } of events) {
    if (data?.details?.type === 'suite') continue;
    if (type === 'test:pass') counts[data.skip ? 'skipped' : 'passed']++;
    if (type === 'test:fail') counts.failed++;
  }
  writeTally(counts);
  yield '';
}

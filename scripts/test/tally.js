/** Adds up the results of several processes, through a file that `SASH_TALLY` names. */
import { randomUUID } from 'node:crypto';
import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A result has any of the counts `passed`, `failed` and `skipped`, and maybe a `file` and `seconds`. */
export function writeTally(result) {
  if (process.env.SASH_TALLY) appendFileSync(process.env.SASH_TALLY, `${JSON.stringify(result)}\n`);
}

/**
 * Gives `work` the path of a new tally, and returns the results that were written to it. If `work`
 * answers false and has counted no failure, as when a browser does not start, that counts as one.
 */
export async function collectResults(work) {
  const path = join(tmpdir(), `sash-tally-${randomUUID()}`);
  writeFileSync(path, '');
  try {
    const succeeded = await work(path);
    const lines = readFileSync(path, 'utf8').split('\n').filter(Boolean);
    const results = lines.map((line) => JSON.parse(line));
    return succeeded || totalOf(results).failed ? results : [...results, { failed: 1 }];
  } finally {
    rmSync(path);
  }
}

export function totalOf(results) {
  const sum = (key) => results.reduce((total, result) => total + (result[key] ?? 0), 0);
  return { passed: sum('passed'), failed: sum('failed'), skipped: sum('skipped') };
}

/** Sets the exit code, and hands the total to the caller or else prints `N passed, N failed`. */
export function finish(results) {
  const total = totalOf(results);
  process.exitCode = total.failed || !total.passed ? 1 : 0;
  if (process.env.SASH_TALLY) return writeTally(total);
  if (total.skipped) console.log(`\n${total.skipped} skipped for a feature that an engine lacks`);
  console.log(`\n${total.passed} passed, ${total.failed} failed`);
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

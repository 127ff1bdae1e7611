/**
 * Runs programs side by side. A job has a `title` and a `command`, and may have an `env`, and in
 * `after` an earlier job that must have passed. It counts as what it writes to the tally, or as
 * one result if it is a `check`.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { SPAWN_OPTIONS } from '../setup.js';
import { collectResults, totalOf } from './tally.js';

/** A test in a browser spends much of its time waiting for frames. */
const AT_ONCE = Number(process.env.SASH_JOBS) || Math.min(availableParallelism() + 1, 8);

async function execute([program, ...args], env, onOutput) {
  const options = { ...SPAWN_OPTIONS, stdio: ['ignore', 'pipe', 'pipe'] };
  const child = spawn(program, args, { ...options, env: { ...process.env, ...env } });
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', onOutput);
  const [status] = await once(child, 'close');
  return status === 0;
}

function printLine(title, results, seconds) {
  const { passed, failed } = totalOf(results);
  const columns = [(failed ? 'FAILED' : 'ok').padEnd(6), `${seconds.toFixed(1)} s`.padStart(8)];
  console.log(...columns, `${passed || ''}`.padStart(5), '', title);
}

async function runJob({ title, command, env, isCheck }, isVerbose) {
  const start = performance.now();
  let output = '';
  const results = await collectResults((SASH_TALLY) =>
    execute(command, { ...env, SASH_TALLY }, (text) => (output += text)),
  );
  const seconds = (performance.now() - start) / 1000;
  if (isCheck && !results.length) results.push({ passed: 1 });

  if (isVerbose || totalOf(results).failed) process.stdout.write(output);
  for (const result of results.filter(({ file }) => file)) {
    printLine(`${result.file} ${title}`, [result], result.seconds);
  }
  const others = results.filter(({ file }) => !file);
  if (others.length || !results.length) printLine(title, others, seconds);
  return results;
}

/** Returns the results of all. It shows a job's output if that has failed, or with `isVerbose`. */
export async function runJobs(jobs, { isVerbose = false } = {}) {
  const waiting = [...jobs];
  const started = new Map();

  async function start(job) {
    if (job.after && totalOf(await started.get(job.after)).failed) return [];
    return runJob(job, isVerbose);
  }

  async function work() {
    while (waiting.length) {
      const job = waiting.shift();
      started.set(job, start(job));
      await started.get(job);
    }
  }

  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return (await Promise.all(started.values())).flat();
}

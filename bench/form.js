/** Whether the work for a key in a `sash-form` depends on how many fields it has. */
import { call } from './jobs.js';
import { median, short, times } from './report.js';

const [FEW, MANY] = [200, 2000];
const FRAME = 1000 / 60;
const WARM_UP_KEYS = 5;
const KEYS = 30;
/** Milliseconds after which a case types no more keys, and after which it is given up. */
const [TYPING_LIMIT, CASE_LIMIT] = [5000, 20_000];

/** The titles of the cases of `page/form.js`. */
const CASES = {
  plain: 'Plain fields',
  validate: '`validate` on each',
  async: 'Async checks',
  pending: 'Async checks, all pending',
  conditions: 'Rules as conditions',
  functions: 'Rules as functions',
  nested: 'Nested names',
  listener: 'An `input` listener',
  reading: 'One that reads `detail.value`',
  writing: 'One that writes it back',
};

/** Chromium's own figure for script time leaves out microtasks, in which Lit renders. */
const SCRIPT = [
  'EventDispatch',
  'FunctionCall',
  'RunMicrotasks',
  'TimerFire',
  'FireAnimationFrame',
];
const CATEGORIES = [
  'devtools.timeline',
  'disabled-by-default-devtools.timeline',
  'v8.execute',
  'blink.user_timing',
];

/** The milliseconds between two marks that any of `events` covers. They are in order, and may nest. */
function covered(events, start, end) {
  let [sum, reached] = [0, start.ts];
  for (const { ts, dur = 0, pid, tid } of events) {
    const to = Math.min(ts + dur, end.ts);
    if (pid !== start.pid || tid !== start.tid || to <= reached) continue;
    sum += Math.max(to - Math.max(ts, reached), 0);
    reached = to;
  }
  return sum / 1000;
}

function keyTimesIn(trace) {
  const { traceEvents } = JSON.parse(new TextDecoder().decode(trace));
  const named = (...names) =>
    traceEvents.filter(({ name }) => names.includes(name)).sort((a, b) => a.ts - b.ts);
  const [starts, ends] = [named('key-start'), named('key-end')];
  const medianOf = (events) => {
    const all = ends.map((end, index) => covered(events, starts[index], end));
    return median(all.length > WARM_UP_KEYS ? all.slice(WARM_UP_KEYS) : all);
  };
  const figures = { script: medianOf(named(...SCRIPT)), whole: medianOf(named('RunTask')) };
  if (!(figures.script > 0)) throw new Error('The trace has no keys.');
  return figures;
}

async function timeKeys(page) {
  await page.tracing.start({ categories: CATEGORIES });
  const end = performance.now() + TYPING_LIMIT;
  let typed = 0;
  for (; typed < WARM_UP_KEYS + KEYS && performance.now() < end; typed++) {
    await call(page, 'awaitKey');
    await page.keyboard.press('a');
    await call(page, 'endKey');
  }
  const trace = await page.tracing.stop();
  await call(page, 'checkTyped', typed);
  return keyTimesIn(trace);
}

const timeLoop = async (page) => ({ loop: await call(page, 'setEach') });

/** The figures of one case at both sizes. Those that it has not reached in time are missing. */
async function timeCase(sampler, name, measure) {
  const run = async (page, count) => {
    const figures = {};
    const work = async () => {
      figures.answers = await call(page, 'mount', name, count);
      Object.assign(figures, await measure(page));
    };
    const limit = new Promise((resolve) => setTimeout(resolve, CASE_LIMIT).unref());
    await Promise.race([work(), limit]);
    return figures;
  };
  return [
    await sampler.runOnce({ run }, 'form', FEW),
    await sampler.runOnce({ run }, 'form', MANY),
  ];
}

const cell = (time) => (time === undefined ? 'Given up' : short(time));
const fields = (count) => `${count.toLocaleString('en')} fields`;

const rowOf = (title, [few, many], figure) => ({
  Job: title,
  [fields(FEW)]: cell(few[figure]),
  [fields(MANY)]: cell(many[figure]),
  Ratio: times(many[figure] / few[figure]),
});

/** The tables by their titles, and the cases in which a key among many fields takes a frame or more. */
export async function timeForm(sampler) {
  const [keys, passes, tooSlow] = [[], [], []];
  for (const [name, title] of Object.entries(CASES)) {
    console.error(`Timing: ${title}…`);
    const runs = await timeCase(sampler, name, timeKeys);
    const withFrame = runs.map(({ whole }) => cell(whole)).join(' and ');
    keys.push({ ...rowOf(title, runs, 'script'), 'With the frame': withFrame });
    if (name === 'async') passes.push(rowOf('All answers of the async checks', runs, 'answers'));
    if (!(runs[1].script < FRAME)) tooSlow.push(title);
  }
  for (const name of ['plain', 'validate', 'async']) {
    const title = `\`setValue()\` on each: ${CASES[name]}`;
    console.error(`Timing: ${title}…`);
    passes.push(rowOf(title, await timeCase(sampler, name, timeLoop), 'loop'));
  }
  return {
    tables: { 'The script for a key, in ms': keys, 'Work on all fields, in ms': passes },
    tooSlow,
  };
}

/** Tells how a job's work grows by counting its steps, which a busy machine does not change. */
import { queuedTasks } from './page.js';

const ITERATOR_OF = (collection) => Object.getPrototypeOf(collection[Symbol.iterator]());

/** What a pass over items cannot do without: each call or read is a step. */
const STEPS = [
  [Node.prototype, 'parentNode parentElement previousSibling nextSibling contains getRootNode'],
  [Element.prototype, 'getAttribute setAttribute matches closest children checkVisibility'],
  [Element.prototype, 'previousElementSibling nextElementSibling getBoundingClientRect'],
  [Map.prototype, 'get has set'],
  [WeakMap.prototype, 'get has set'],
  [Set.prototype, 'has add'],
  [ITERATOR_OF(new Map()), 'next'],
  [ITERATOR_OF(new Set()), 'next'],
];

/** These take a step for each entry of their array. */
const PASSES = 'concat every filter find findLast flatMap forEach includes indexOf map slice some';

function wrap(prototype, name, count) {
  const original = Object.getOwnPropertyDescriptor(prototype, name);
  const kind = original.get ? 'get' : 'value';
  Object.defineProperty(prototype, name, {
    ...original,
    [kind](...parameters) {
      count(this);
      return Reflect.apply(original[kind], this, parameters);
    },
  });
  return () => Object.defineProperty(prototype, name, original);
}

/** The steps of `job`, with those that it leaves for a microtask or the next tasks. */
export async function stepsOf(job) {
  let steps = 0;
  const undos = [
    ...STEPS.flatMap(([prototype, names]) =>
      names.split(' ').map((name) => wrap(prototype, name, () => steps++)),
    ),
    ...PASSES.split(' ').map((name) =>
      wrap(Array.prototype, name, (array) => (steps += array.length)),
    ),
  ];
  try {
    await job();
    await queuedTasks();
    await queuedTasks();
    return steps;
  } finally {
    for (const undo of undos) undo();
  }
}

/**
 * How many times as many steps a job takes with ten times the items: about 10 if it is linear.
 * `prepare(count)` sets the page up, and returns the job.
 */
export async function growthOf(prepare, count = 50) {
  const few = await stepsOf(await prepare(count));
  return (await stepsOf(await prepare(count * 10))) / few;
}

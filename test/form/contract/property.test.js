/** Random sequences of operations must leave a native control and ours in the same state. */
import * as fc from 'fast-check';
import { expect, submissions } from '../../support/page.js';
import { SEED, effort } from '../../support/random.js';
import { CONTROLS } from './controls.js';
import { SCRIPTED, byUser } from './operations.js';
import { attempt, compare, events, freshen, idOf, invalidEvents, stateOf } from './twins.js';

/** When focus leaves a native time that shows seconds, Firefox adds `:00` as if a user had. */
function undoPadding(input) {
  input.addEventListener('change', (event) => event.stopPropagation());
  input.addEventListener('input', (event) => {
    event.stopPropagation();
    input.value = input.value.replace(/^(\d\d:\d\d):00$/, '$1');
  });
}

function run(kind, operations) {
  const { attributes = '', read, selects } = CONTROLS[kind] ?? CONTROLS.date;
  const markup = (kit) =>
    `<form id="form"><input id="before"><fieldset id="set">${kit[kind](`id="it" name="n" ${attributes}`)}</fieldset>
     ${kind === 'radio' ? kit.radio('id="peer" name="n" value="peer"') : ''}<input id="after"></form><form id="other"></form>`;
  return compare(markup, async (page, kit) => {
    const { it, root, form, other } = page;
    if (it.matches('input[type=time]')) undoPadding(it);
    const logs = [events(root, 'input change reset'), invalidEvents(root)];
    logs.push(submissions(form), submissions(other));
    const seen = [];
    for (const { name, apply } of operations) {
      let result = attempt(() => apply({ ...page, kit }));
      if (result instanceof Promise) result = await result;
      freshen(it);
      seen.push({
        after: name,
        result,
        value: read(it),
        selection: selects && [it.selectionStart, it.selectionEnd],
        peer: page.peer?.checked,
        focus: idOf(document.activeElement),
        events: logs.map((log) => log.splice(0)),
        ...stateOf(it),
      });
    }
    return seen;
  });
}

/** A failure prints the shortest sequence that shows it. */
async function holds(kind, operation, runs, maxLength) {
  const sequences = fc.array(operation, { minLength: 1, maxLength, size: 'max' });
  const { failed, counterexample, errorInstance } = await fc.check(
    fc.asyncProperty(sequences, (operations) => run(kind, operations)),
    { seed: SEED, numRuns: effort(runs, runs * 10) },
  );
  expect(failed, `${counterexample?.[0].join('; ')} → ${errorInstance?.message}`).to.equal(false);
}

describe('random operations', function () {
  // The long run has no limit, and so stays without one.
  this.timeout(this.timeout() * 6);
  for (const kind of Object.keys(SCRIPTED)) {
    it(`of a script, on ${kind}`, () => holds(kind, SCRIPTED[kind], 75, 40));
  }
  for (const kind of Object.keys(CONTROLS)) {
    it(`of a script and a user, on ${kind}`, () =>
      holds(kind, fc.oneof({ arbitrary: SCRIPTED[kind], weight: 3 }, byUser(kind)), 4, 24));
  }
});

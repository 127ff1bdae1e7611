/**
 * Does the same to a native control and to ours in a framework, and compares what the app knows.
 * The app renders the `forms` of `controls.js`, each with a `<button>` that submits it, and has
 * `window.twins` with:
 *
 * - `get(id)` and `set(id, value)`, for the model of a form
 * - `render()`, which changes some other state that the forms' template shows
 * - `heard`, to which its handlers push `[id, name of the event]`
 * - `status(id)`, if the framework has its own idea of validity or of a touched control
 */
import { twins } from './controls.js';

/** Runs in the page, once the framework has had two frames to render in. */
async function observe(id) {
  await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  const form = document.getElementById(id);
  const flags = Object.keys(ValidityState.prototype).filter(
    (flag) => flag !== 'valid' && [...form.elements].some(({ validity }) => validity[flag]),
  );
  const heard = window.twins.heard.filter(([each]) => each === id).map(([, name]) => name);
  const state = {
    model: window.twins.get(id),
    entries: new FormData(form).getAll(id),
    flags,
    status: window.twins.status?.(id),
    heard: [...new Set(heard)].sort(),
  };
  // Drivers differ in what they make of a proxy, a file, and `undefined`.
  const plain = (_, value) => (value instanceof File ? value.name : (value ?? String(value)));
  return JSON.parse(JSON.stringify(state, plain));
}

/** Runs in the page. Focus goes where Tab would take it. */
function enter(id) {
  const form = document.getElementById(id);
  const chosen = form.querySelector(':scope > [type=radio]:is(:checked, :state(checked))');
  (chosen ?? form.firstElementChild).focus();
  [window.fileInputToFill] = window.probe.findAll(`#${id} >>> input[type=file]`);
}

function leave(id) {
  document.querySelector(`#${id} > button`).focus();
}

/** A render comes in the midst of the keys, and must not disturb them. */
async function type(user, id, keys) {
  await user.evaluate(enter, id);
  if (!keys) await user.chooseFiles([{ name: 'notes.txt', bytes: [65] }]);
  for (const [index, key] of (keys ?? []).entries()) {
    await user.press(key);
    if (index !== Math.floor(keys.length / 2)) continue;
    await user.evaluate(() => window.twins.render());
    await user.evaluate(observe, id);
  }
  await user.evaluate(leave, id);
}

const set = (user, id, value) =>
  user.evaluate(
    (id, json) => void window.twins.set(id, JSON.parse(json)),
    id,
    JSON.stringify(value),
  );

const submit = (user, id) => user.evaluate((id) => document.getElementById(id).requestSubmit(), id);

/** Each is given the user, the id of a form, and its side of the twin. */
function actionsOn({ set: other, empty, wrong }) {
  const edit = (user, id, side) => type(user, id, side.edit);
  return Object.entries({
    'the start': () => undefined,
    'an edit': edit,
    'a submit': submit,
    'a value from the app': other !== undefined && ((user, id) => set(user, id, other)),
    'no value from the app': empty !== undefined && ((user, id) => set(user, id, empty)),
    'a submit with no value': empty !== undefined && submit,
    'an edit of no value': empty !== undefined && edit,
    'a wrong entry': wrong && ((user, id) => type(user, id, wrong)),
    'a submit of that': wrong && submit,
    'a reset': (user, id) => user.evaluate((id) => document.getElementById(id).reset(), id),
  }).filter(([, action]) => action);
}

async function compare(user, name, twin, adapt) {
  await user.waitFor(true, () => !!window.twins);
  for (const [title, action] of actionsOn(twin)) {
    await user.evaluate(() => void window.twins.heard.splice(0));
    await action(user, `${name}_native`, twin.native);
    const native = await user.evaluate(observe, `${name}_native`);
    await action(user, `${name}_ours`, twin.ours);
    await user.waitFor(adapt(native, { name, title }), observe, `${name}_ours`).catch((error) => {
      throw new Error(`After ${title}, ours (+) is not as the native one (-).`, { cause: error });
    });
  }
}

/**
 * The steps for `browse()`. Where a framework treats custom elements in a way that no element can make up
 * for, `adapt(observed, { name, title })` turns what the native control gave into what ours must give.
 */
export const twinScenario = (adapt = (observed) => observed) =>
  Object.fromEntries(
    Object.entries(twins).map(([name, twin]) => [
      `binds ${name} as it binds the native twin`,
      (user) => compare(user, name, twin, adapt),
    ]),
  );

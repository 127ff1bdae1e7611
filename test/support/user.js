/** Acts as a person does, with the browser's real keyboard and pointer. */
import { executeServerCommand } from '@web/test-runner-commands';
import { frames, settle, until } from './page.js';

const send = (...steps) => executeServerCommand('user-input', steps);

/** Presses each key or chord in turn: `press('Tab', 'Shift+Tab')`. */
export const press = (...chords) => send(...chords.map((chord) => ['press', chord]));

export const type = (text) => send(['type', text]);

/** The middle of an element once it has stopped moving, or an `[x, y]` as it is. */
async function pointOf(target) {
  if (Array.isArray(target)) return target.map(Math.round);
  await settle();
  const { x, y, width, height } = target.getBoundingClientRect();
  if (!width && !height) throw new Error(`<${target.localName}> is not on the screen`);
  return [x + width / 2, y + height / 2].map(Math.round);
}

/** WebKit's driver answers before the page has seen the pointer's event. */
async function pointer(lastEvent, ...steps) {
  let seen = false;
  const note = () => (seen = true);
  addEventListener(lastEvent, note, { capture: true, once: true });
  await send(...steps);
  // Disabled controls swallow some events, so a few frames are the longest that it waits.
  for (let frame = 0; frame < 10 && !seen; frame++) await frames(1);
  removeEventListener(lastEvent, note, true);
}

export async function hover(target) {
  await pointer('pointermove', ['move', ...(await pointOf(target))]);
}

export async function click(target) {
  await pointer('click', ['move', ...(await pointOf(target))], ['down'], ['up']);
}

/** Keeps the button down until `wait` has resolved. */
export async function hold(target, wait) {
  await pointer('pointerdown', ['move', ...(await pointOf(target))], ['down']);
  await wait();
  await pointer('pointerup', ['up']);
}

export async function doubleClick(target) {
  await pointer('dblclick', ['doubleClick', ...(await pointOf(target))]);
}

export async function rightClick(target) {
  const [clientX, clientY] = await pointOf(target);
  if (!navigator.vendor.startsWith('Apple')) {
    return pointer('pointerup', ['move', clientX, clientY], ['down', 'right'], ['up', 'right']);
  }
  // WebKit's driver cannot let go of the right button, so there the events are made up.
  await hover([clientX, clientY]);
  const element = document.elementFromPoint(clientX, clientY);
  const init = { clientX, clientY, button: 2, bubbles: true, cancelable: true, composed: true };
  for (const type of ['pointerdown', 'contextmenu', 'pointerup']) {
    EventTarget.prototype.dispatchEvent.call(element, new PointerEvent(type, init));
  }
}

/** Moves the pointer through each `[x, y]` in turn, without a rest between them. */
export async function glide(...points) {
  await pointer('pointermove', ...points.map((point) => ['move', ...point.map(Math.round)]));
}

/** Presses at one place and lets go at another. */
export async function drag(from, to) {
  await pointer(
    'pointerup',
    ['move', ...(await pointOf(from))],
    ['down'],
    ['move', ...(await pointOf(to))],
    ['up'],
  );
}

export async function wheel(target, deltaY) {
  const point = await pointOf(target);
  await pointer('wheel', ['move', ...point], ['wheel', ...point, deltaY]);
}

const describeFiles = (files) =>
  Promise.all(
    files.map(async (file) => ({
      name: file.name,
      lastModified: file.lastModified,
      bytes: file instanceof File ? [...new Uint8Array(await file.arrayBuffer())] : undefined,
    })),
  );

/**
 * Answers the file picker of a native file input or of ours. The files go by way of the disk, so
 * their types are those that the browser gives their names.
 */
export async function chooseFiles(control, files) {
  const input = control.shadowRoot?.getElementById('control') ?? control;
  let answered = false;
  const note = () => (answered = true);
  const root = input.getRootNode();
  for (const name of ['change', 'cancel']) root.addEventListener(name, note, true);
  globalThis.fileInputToFill = input;
  await send(['chooseFiles', await describeFiles(files)]);
  await until(() => answered);
  for (const name of ['change', 'cancel']) root.removeEventListener(name, note, true);
}

/** Drops files on `target`. A plain `{ name }` among them is a folder. */
export async function dropFiles(target, files) {
  if (navigator.vendor.startsWith('Google')) {
    return pointer('drop', ['dropFiles', ...(await pointOf(target)), await describeFiles(files)]);
  }
  // The other drivers cannot drag from outside the page, so there the events are made up.
  const items = files.map((file) => ({
    getAsFile: () => (file instanceof File ? file : new File([], file.name)),
    webkitGetAsEntry: () => ({ isDirectory: !(file instanceof File) }),
  }));
  for (const name of ['dragenter', 'dragover', 'drop']) {
    const event = new Event(name, { bubbles: true, cancelable: true, composed: true });
    target.dispatchEvent(Object.assign(event, { dataTransfer: { types: ['Files'], items } }));
  }
}

/** A spot that no test puts anything on. */
export const nowhere = () => [innerWidth - 40, 6];

beforeEach(() => send(['move', ...nowhere()]));

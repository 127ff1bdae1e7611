/** Mounts markup, and looks at the page. Every test must leave the page as it found it. */
import { expect } from 'chai';
import { activeElement } from '../../src/dom/composed-tree.ts';
import '../../src/define/all.ts';
import { openLayers } from '../../src/overlay/layers.ts';
import { cleanup, settle, stage, waitFor } from '../../src/testing/index.ts';

export { expect, settle };

export async function frames(count = 2) {
  while (count--) await new Promise(requestAnimationFrame);
}

/** Resolves after the tasks that are already queued, such as a pending `toggle` event. */
export const queuedTasks = () => new Promise((resolve) => setTimeout(resolve));

/** A loaded machine needs longer than the default. */
export const until = (condition) => waitFor(condition, { timeout: 8000 });

/** Returns the elements that have an id, by id, and their container as `root`. */
export async function mount(markup) {
  const { element: root } = await stage(`<main>${markup}</main>`);
  await frames(1);
  return { root, ...byId(root) };
}

export function byId(root) {
  return Object.fromEntries([...root.querySelectorAll('[id]')].map((each) => [each.id, each]));
}

/** Gives `host` a shadow root that holds `markup`, and returns its elements by id. */
export function shadow(host, markup) {
  host.attachShadow({ mode: 'open' }).innerHTML = markup;
  return byId(host.shadowRoot);
}

export const part = (element, name) => element.shadowRoot.querySelector(`[part~="${name}"]`);
export const surface = (overlay) => overlay.shadowRoot.getElementById('surface');
export const control = (element) => element.shadowRoot.getElementById('control');
export const message = (element) => part(element, 'error').textContent.trim();
export const data = (form, submitter) =>
  new URLSearchParams(new FormData(form, submitter)).toString();
export const box = (element) => element.getBoundingClientRect();
export const isShown = (overlay) => !!surface(overlay)?.checkVisibility();
export const isScrollLocked = () =>
  [document.documentElement, document.body].some(
    (each) => getComputedStyle(each).overflow === 'hidden',
  );

/** The id of what has focus. Inside a Sash element: its id, or the name of a part that is a button. */
export function focused() {
  const active = activeElement();
  const { host } = active.getRootNode();
  if (!host?.localName.startsWith('sash-')) return active.id || active.localName;
  return active.id === 'control' ? host.id : `${host.id}:${active.part[0] ?? active.id}`;
}

/** Whether a press in the middle of `element` would reach it. */
export function isOnTop(element) {
  const { x, y, width, height } = box(element);
  const root = element.getRootNode();
  const hit = root.elementFromPoint(x + width / 2, y + height / 2);
  // Slotted text answers with its parent, the host.
  return element.contains(hit) || hit === root.host;
}

/** Collects a line for each event of these types. */
export function record(target, types, describe = (event) => event.type) {
  const log = [];
  for (const name of types.split(' '))
    target.addEventListener(name, (event) => log.push(describe(event)));
  return log;
}

/** Stops each submission of `form`, and collects what it would have sent. */
export function submissions(form) {
  return record(form, 'submit', (event) => {
    event.preventDefault();
    return data(form, event.submitter);
  });
}

const errors = [];
addEventListener('unhandledrejection', (event) => errors.push(event.reason));

afterEach(async () => {
  await cleanup();
  for (const toast of document.querySelectorAll('sash-toast')) toast.remove();
  await queuedTasks();
  scrollTo(0, 0);
  expect(openLayers().map(({ host }) => host.localName)).to.eql([]);
  expect(isScrollLocked()).to.equal(false);
  expect(errors.splice(0)).to.eql([]);
});

/** Runs in the pages of the router's tests. Each function that a test sends gets `kit`. */
import { expect } from 'chai';
import * as sash from 'sash-ui';
import 'sash-ui/define/all.js';
import { deepQueryAll, waitFor } from 'sash-ui/testing.js';
import { LitElement, html } from 'lit';
import { activeElement } from '../../dist/dom/composed-tree.js';

const uncaught = [];
addEventListener('error', ({ message }) => uncaught.push(message));
addEventListener('unhandledrejection', ({ reason }) => uncaught.push(String(reason)));

const all = (selector) => deepQueryAll(document.body, selector);
const until = (condition) => waitFor(condition, { timeout: 8000 });

/** A plain element that `shown()` knows by `name`. */
const view = (name, markup = `<h1>${name}</h1>`, shadow = undefined) =>
  class extends HTMLElement {
    connectedCallback() {
      if (this.dataset.view) return;
      this.dataset.view = name;
      this.style.display = 'block';
      this.root = shadow ? this.attachShadow({ mode: shadow }) : this;
      this.root.innerHTML = markup;
    }
  };

const kit = {
  ...sash,
  LitElement,
  html,
  expect,
  all,
  until,
  view,
  activeElement,
  log: [],
  /** What the router has reported. */
  errors: [],
  layout: (name, shadow) => view(name, '<sash-outlet></sash-outlet>', shadow),
  shown: () => all('[data-view]').map((each) => each.dataset.view),
  find: (name) => all(`[data-view="${name}"]`)[0],
  url: () => location.href.slice(location.origin.length),
  frame: () => new Promise(requestAnimationFrame),
  navigate: (...args) => kit.router.navigate(...args),
  idle: () => until(() => !kit.router.pending),

  /** A promise that the test settles. */
  gate() {
    const { promise, resolve, reject } = Promise.withResolvers();
    return Object.assign(promise, { open: resolve, fail: reject });
  },

  async start(routes, options, path) {
    const onError = (error) => kit.errors.push(error);
    kit.router = new sash.Router({ routes, onError, ...options });
    await kit.router.start(document.querySelector('sash-outlet'), path);
    return kit.router;
  },

  /** Presses Back or Forward, and resolves when the browser has moved. */
  traverse(delta) {
    history.go(delta);
    return new Promise((resolve) => addEventListener('popstate', resolve, { once: true }));
  },

  /** The same, but resolves when the router is done too. */
  async go(delta) {
    await kit.traverse(delta);
    await kit.idle();
  },

  /** Asserts that the URL, `router.current` and the views are at one place. */
  expectAt(path, ...views) {
    const { current } = kit.router;
    expect([kit.url(), kit.shown()]).to.eql([path, views]);
    expect(current.path).to.equal(location.pathname);
  },
};

let ready;
globalThis.boot = (app) => (ready = app?.(kit));

/** The drivers lose the details of an exception, so it is sent back as a value. */
globalThis.run = async (script, argument) => {
  try {
    await ready;
    const stuck = new Promise((_, reject) => setTimeout(reject, 20_000, 'It did not end.'));
    const value = await Promise.race([script(kit, argument), stuck]);
    expect(uncaught).to.eql([]);
    return { value };
  } catch (error) {
    const { actual, expected } = error;
    const detail = error.showDiff ? `\n${JSON.stringify({ actual, expected })}` : '';
    return { failure: `${error}${detail}` };
  }
};

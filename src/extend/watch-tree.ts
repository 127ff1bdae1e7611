/**
 * Tells of elements as they come and go: in the document, in the open shadow roots inside it, in
 * those of our elements, and in roots that were asked for. One observer serves all watchers.
 */
import { hooks } from '../dom/hooks.js';
import { hasPage } from '../dom/page.js';
import { unshadowed } from '../dom/unshadowed.js';

export type Root = Document | ShadowRoot | Element;

export interface Watcher {
  /** It also wants to hear when this attribute is set, changed or removed. */
  attribute?: string;
  /** Called for each element that is there or arrives, and for one whose attribute has changed. */
  visit(element: Element): void;
  /** Some elements have been removed. */
  removed?(): void;
}

const watchers = new Set<Watcher>();
const askedRoots = new Set<{ root: Root }>();
/** Tags that were seen undefined. Once they are defined, their elements may have shadow roots. */
const awaitedTags = new Set<string>();
let observed = new WeakSet<Root>();
let observer: MutationObserver | undefined;

/** Not `instanceof`, since a root may be in another frame. */
const isElement = (node: Node): node is Element => unshadowed(node).nodeType === Node.ELEMENT_NODE;

const topRoots = (): Root[] => [document, ...[...askedRoots].map(({ root }) => root)];

function observe(root: Root): void {
  const attributeFilter = [...watchers].flatMap(({ attribute }) => attribute ?? []);
  observed.add(root);
  observer?.observe(root, { childList: true, subtree: true, attributeFilter });
}

function awaitDefinition(tag: string): void {
  if (awaitedTags.has(tag)) return;
  awaitedTags.add(tag);
  // It rejects for a built-in element with an `is` attribute, which keeps its own tag.
  customElements.whenDefined(tag).then(findNewRoots, () => undefined);
}

/** Shows `node` and all inside it to `audience`, and a root that is new to every watcher. */
function scan(node: Root, audience: Iterable<Watcher>): void {
  const inside = unshadowed(node).querySelectorAll('*');
  for (const element of isElement(node) ? [node, ...inside] : inside) {
    for (const watcher of audience) watcher.visit(element);
    const { shadowRoot, localName } = unshadowed(element);
    if (shadowRoot) enter(shadowRoot, audience);
    else if (localName.includes('-') && !element.matches(':defined')) awaitDefinition(localName);
  }
}

function enter(root: Root, audience: Iterable<Watcher>): void {
  const isKnown = observed.has(root);
  // Also a known one, which may have been away while an attribute was added to the filter.
  observe(root);
  scan(root, isKnown ? audience : watchers);
}

/** Attaching a shadow root is no mutation, so an upgrade or the parser can add one unseen. */
function findNewRoots(): void {
  if (observer) for (const root of topRoots()) enter(root, []);
}

function onMutations(records: MutationRecord[]): void {
  if (records.some(({ removedNodes }) => removedNodes.length)) {
    for (const watcher of watchers) watcher.removed?.();
  }
  for (const { attributeName, target, addedNodes } of records) {
    for (const watcher of watchers) {
      if (watcher.attribute === attributeName) watcher.visit(target as Element);
    }
    for (const node of addedNodes)
      if (isElement(node) && unshadowed(node).isConnected) scan(node, watchers);
  }
}

function start(): void {
  observer = new MutationObserver(onMutations);
  observed = new WeakSet();
  // One of ours may be inside a closed root, or get its own root late.
  hooks.connected = (host) => {
    queueMicrotask(() => {
      const root = host.renderRoot as Root | undefined;
      if (observer && root && !observed.has(root)) enter(root, watchers);
    });
  };
  addEventListener('DOMContentLoaded', findNewRoots);
}

function stop(): void {
  observer?.disconnect();
  observer = hooks.connected = undefined;
  removeEventListener('DOMContentLoaded', findNewRoots);
}

/** Returns the undo. Does nothing where there is no document. */
export function watchTree(watcher: Watcher): () => void {
  if (!hasPage()) return () => undefined;
  if (!observer) start();
  watchers.add(watcher);
  for (const root of topRoots()) enter(root, [watcher]);
  return () => {
    watchers.delete(watcher);
    if (!watchers.size) stop();
  };
}

/** Forgets a root that is no longer asked for, which an observer can only do by forgetting all. */
function restart(): void {
  if (!observer) return;
  onMutations(observer.takeRecords());
  observer.disconnect();
  findNewRoots();
}

/**
 * Has `defineLazy` and `defineAttribute` watch a root that they cannot find by themselves, such as
 * a closed shadow root. Returns the undo.
 */
export function watchRoot(root: Document | ShadowRoot | Element): () => void {
  if (!(root as Partial<Root> | null)?.children) {
    throw new TypeError('watchRoot() takes a shadow root, a document or an element');
  }
  const asked = { root };
  askedRoots.add(asked);
  if (observer) enter(root, watchers);
  return () => {
    if (askedRoots.delete(asked)) restart();
  };
}

/** The language that an element is in. */
import type { ReactiveElement } from 'lit';
import { shared, undoAll } from '../dom/events.js';
import { hooks } from '../dom/hooks.js';
import { unshadowed } from '../dom/unshadowed.js';

/** As in HTML, a language comes from the parent or the shadow host, and not from a slot. */
const parentOf = (node: Node): Node | null =>
  node instanceof ShadowRoot ? node.host : unshadowed(node).parentNode;

export function canonical(tag: string): string | undefined {
  try {
    // Servers often write `pt_BR`.
    return Intl.getCanonicalLocales(tag.trim().replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

/** The tag of the nearest `lang`. If that is missing, empty or no tag, the browser's own language. */
export function langOf(element: Element): string {
  if (hooks.server) return canonical(hooks.server.langOf(element) ?? '') ?? 'en';
  let tag: string | null = null;
  for (let node: Node | null = element; node && tag === null; node = parentOf(node)) {
    if (node instanceof Element) tag = unshadowed(node).getAttribute('lang');
  }
  // WebKit on Linux can give "C" as its language.
  return (tag ? canonical(tag) : undefined) ?? canonical(navigator.language) ?? 'en';
}

const watchers = new Set<LangWatcher>();

const observeRoot = shared((root: Node) => {
  const observer = new MutationObserver(() => {
    for (const watcher of watchers) watcher.check();
  });
  observer.observe(root, { attributeFilter: ['lang'], subtree: true });
  return () => {
    observer.disconnect();
  };
});

/** Keeps track of the language of its host. */
export class LangWatcher {
  readonly #host: ReactiveElement;
  readonly #onChange: () => void;
  #lang: string | undefined;
  #stop: (() => void) | undefined;

  constructor(host: ReactiveElement, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    host.addController(this);
  }

  get lang(): string {
    return (this.#lang ??= langOf(this.#host));
  }

  /** Calls back if the language is not what `lang` last gave. */
  check(): void {
    const before = this.#lang;
    this.#lang = undefined;
    if (before && before !== this.lang) this.#onChange();
  }

  hostConnected(): void {
    const roots = new Set<Node>();
    for (let node: Node | null = this.#host; node; node = parentOf(node)) {
      if (!unshadowed(node).parentNode) roots.add(node);
    }
    this.#stop ??= undoAll(...[...roots].map(observeRoot));
    watchers.add(this);
    this.check();
  }

  hostDisconnected(): void {
    this.#stop?.();
    this.#stop = undefined;
    watchers.delete(this);
  }
}

/** Answers `localize`, and keeps the elements that have asked up to date. */
import type { ReactiveElement } from 'lit';
import { ELEMENT, hasBrand } from '../dom/brands.js';
import { hooks } from '../dom/hooks.js';
import { hasPage } from '../dom/page.js';
import { unshadowed } from '../dom/unshadowed.js';
import { langOf, LangWatcher } from './lang.js';
import { tables, type Strings } from './string-tables.js';
import * as english from './strings.js';

const watchers = new WeakMap<Element, LangWatcher>();
/** The connected elements that show a built-in text, which may be inside closed shadow roots. */
const localizedHosts = new Set<ReactiveElement>();

/** Lit's protocol for controllers. A dialog's content may be any element, and have only half of it. */
function isControllerHost(element: Element): element is ReactiveElement {
  const { addController, requestUpdate } = unshadowed(element) as Partial<ReactiveElement>;
  return typeof addController === 'function' && typeof requestUpdate === 'function';
}

function watch(host: ReactiveElement): LangWatcher {
  const watcher = new LangWatcher(host, () => {
    host.requestUpdate();
  });
  watchers.set(host, watcher);
  host.addController({
    hostConnected: () => localizedHosts.add(host),
    hostDisconnected: () => localizedHosts.delete(host),
  });
  return watcher;
}

function languageOf(host: Element): string {
  return isControllerHost(host) ? (watchers.get(host) ?? watch(host)).lang : langOf(host);
}

/** `zh-Hant-TW` gives itself, `zh-Hant`, `zh` and `en`. */
function fallbacksOf(lang: string): string[] {
  const subtags = lang.split('-');
  return [...subtags.map((_, cut) => subtags.slice(0, subtags.length - cut).join('-')), 'en'];
}

/** Elements that rendered before there was any table have not been seen yet. */
function renderAll(root: Document | ShadowRoot): void {
  for (const element of root.querySelectorAll('*')) {
    if (hasBrand(element, ELEMENT) && isControllerHost(element)) element.requestUpdate();
    const { shadowRoot } = unshadowed(element);
    if (shadowRoot) renderAll(shadowRoot);
  }
}

/** Makes this copy of Sash use the tables. */
export function startTranslating(): void {
  if (hooks.translate) return;
  const { own, shipped, listeners } = tables();
  // An element holds only the English text, which is why no two entries may share one.
  const keys = new Map<unknown, string>(Object.entries(english).map(([key, text]) => [text, key]));

  hooks.translate = <Text>(host: Element, text: Text) => {
    if (!own.size && !shipped.size) return undefined;
    const key = keys.get(text) as keyof Strings;
    return fallbacksOf(languageOf(host))
      .map((tag) => own.get(tag)?.[key] ?? shipped.get(tag)?.[key])
      .find((each) => each !== undefined) as Text | undefined;
  };
  listeners.add(() => {
    for (const host of localizedHosts) host.requestUpdate();
    if (hasPage()) renderAll(document);
  });
}

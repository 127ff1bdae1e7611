/** Brings whatever `component` is down to a class, a tag or an element. */
import {
  fromModule,
  isElementClass,
  type ElementConstructor,
} from '../../element/element-class.js';
import { loadLazy } from '../../element/register.js';

/** A class, a tag or an element; or a function or a promise that gives one, or its module. */
export type Component = ElementConstructor | string | Element | object | (() => unknown);

export type Source = ElementConstructor | string | Element;

/** The page's scripts, one of which may define the tag, have all run by then. */
function pageLoad(): Promise<unknown> | undefined {
  if (document.readyState === 'complete') return undefined;
  return new Promise((resolve) => {
    addEventListener('load', resolve, { once: true });
  });
}

function resolveTag(tag: string, who: string): Source | Promise<Source> {
  const isKnown = tag.includes('-')
    ? customElements.get(tag)
    : !(document.createElement(tag) instanceof HTMLUnknownElement);
  if (isKnown) return tag;
  const loading = loadLazy(tag) ?? (tag.includes('-') ? pageLoad() : undefined);
  if (!loading) throw new TypeError(`${who}: <${tag}> is not a registered element`);
  return Promise.race([loading, customElements.whenDefined(tag)]).then(() => resolveTag(tag, who));
}

/** Answers at once, unless something has to load. */
export function resolve(component: unknown, who: string): Source | Promise<Source> {
  if (component instanceof Element || isElementClass(component)) return component;
  if (typeof component === 'string') return resolveTag(component.toLowerCase(), who);
  if (typeof component === 'function') return resolve((component as () => unknown)(), who);
  if (!component || typeof component !== 'object') {
    throw new TypeError(
      `${who}: component must be a class, a tag, an element or a lazy import, and is ${String(component)}`,
    );
  }
  if ('then' in component) return Promise.resolve(component).then((next) => resolve(next, who));
  return resolve(fromModule(component, who), who);
}

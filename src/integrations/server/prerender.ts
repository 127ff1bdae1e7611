/** What an element renders on a server. The browser draws it anew, and keeps its native control. */
import { nothing, type PropertyValues, type ReactiveElement } from 'lit';
import type { SashElement } from '../../element/element.js';
import { applyEarlyProperties, needsPage, prerendered } from '../../element/internal.js';
import { ServerPart } from './server-part.js';
import { writeParts } from './write-parts.js';

/** Keeps `theme.css` from hiding the element until it is defined. */
const MARK = 'data-prerendered';

/** The protected members of an element that a render on a server goes through. */
interface Lifecycle {
  willUpdate(changed: PropertyValues): void;
  render(): unknown;
  [applyEarlyProperties](): void;
  [prerendered]?(): void;
}

const partsByHost = new WeakMap<Element, Map<string, ServerPart>>();

/** What stands in for the element with this id in the shadow root of `host`. */
export function partOf(host: Element, id: string): ServerPart {
  const parts = partsByHost.get(host) ?? new Map<string, ServerPart>();
  const part = parts.get(id) ?? new ServerPart();
  partsByHost.set(host, parts.set(id, part));
  return part;
}

/**
 * Lit's server calls only `willUpdate()` and `render()`, which a subclass may replace without
 * calling `super`. So the steps before and after them go around those of each instance.
 */
export function prerender(host: ReactiveElement): void {
  const element = host as unknown as Lifecycle;
  const { willUpdate, render } = element;
  const isBlank = (host.constructor as typeof SashElement)[needsPage];

  const beforeRender = (changed: PropertyValues): void => {
    element[applyEarlyProperties]();
    if (!isBlank) host.setAttribute(MARK, '');
    willUpdate.call(host, changed);
  };
  const renderWithParts = (): unknown => {
    if (isBlank) return nothing;
    const template = render.call(host);
    element[prerendered]?.();
    const parts = partsByHost.get(host);
    return parts ? writeParts(template, parts) : template;
  };
  Object.defineProperties(host, {
    willUpdate: { value: beforeRender, configurable: true, writable: true },
    render: { value: renderWithParts, configurable: true, writable: true },
  });
}

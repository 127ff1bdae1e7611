/** A view's element, and the outlet in it. */
import type { Container } from '../di/container.js';
import { injecting } from '../di/injecting.js';
import { provide } from '../di/provide.js';
import { unshadowed } from '../dom/unshadowed.js';
import { ensureTag, isElementClass } from '../element/element-class.js';
import { OUTLET_CONNECTED } from './outlet.js';
import type { Guard, Route } from './route.js';

interface ViewElement extends HTMLElement {
  route?: Route;
  canLeave?: Guard;
  requestUpdate?(): void;
  updateComplete?: Promise<unknown>;
}

/** How far a node is scrolled. A document or a shadow root has neither. */
export interface Offset {
  left?: number;
  top?: number;
}

/** A node, and how far it was scrolled. */
export interface NodeOffset extends Offset {
  node: Partial<Element>;
}

export const offsetOf = (node: Partial<Element>): Offset => ({
  left: unshadowed(node).scrollLeft,
  top: unshadowed(node).scrollTop,
});

export interface View {
  /** The tag, class or node that it is made from. */
  madeFrom?: unknown;
  /** A dialog's is made when it opens, in the dialog's container. */
  node?: ViewElement;
  /** Whether it took something from its container for good, and so cannot move to another. */
  isBound?: boolean;
  /** What was scrolled when it went into the cache, and the query that it had. */
  offsets?: NodeOffset[];
  query?: string;
  outlet?: HTMLElement;
  /** What belongs in its outlet, which may come late. */
  inner?: HTMLElement;
  /** The container that answers for the elements in it. */
  provided?: Container;
  unprovide?: () => void;
}

function elementOf(source: unknown): HTMLElement {
  if (source instanceof HTMLElement) return source;
  if (typeof source === 'string') return document.createElement(source);
  if (isElementClass(source)) {
    ensureTag(source);
    return new source();
  }
  // A text or a fragment cannot hold a route by itself.
  const element = document.createElement('div');
  element.append(source as Node);
  return element;
}

export function makeView(view: View, container: Container): void {
  view.node = injecting(
    container,
    () => elementOf(view.madeFrom),
    () => {
      view.isBound = true;
    },
  );
  unshadowed(view.node).addEventListener(OUTLET_CONNECTED, (event) => {
    const adopt = (): void => {
      if (!view.outlet?.isConnected) view.outlet = (event as CustomEvent<HTMLElement>).detail;
      place(view, view.inner);
    };
    event.stopPropagation();
    adopt();
    // A render may add the new outlet before it removes the old one.
    queueMicrotask(adopt);
  });
}

/** Gives the element its route and its container. Without a route, it takes the container back. */
export function updateView(view: View | undefined, route?: Pick<Route, 'container'>): void {
  if (!view?.node) return;
  const { node: element, unprovide } = view;
  if (route?.container !== view.provided) {
    // The new one first, so that no consumer falls through to an outer provider meanwhile.
    view.provided = route?.container;
    view.unprovide = route && provide(element, route.container);
    unprovide?.();
  }
  view.inner = undefined;
  if (!route) return;
  unshadowed(element).route = route as Route;
  unshadowed(element).requestUpdate?.();
}

/** Shows `content` in the view's outlet, now or when it has one. */
export function place(view: View, content: HTMLElement | undefined): void {
  view.inner = content;
  if (content && unshadowed(content).parentNode !== view.outlet)
    view.outlet?.replaceChildren(content);
}

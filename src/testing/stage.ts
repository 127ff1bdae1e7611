import { render, type TemplateResult } from 'lit';
import { consume } from '../di/consume.js';
import { Container } from '../di/container.js';
import { provide } from '../di/provide.js';
import type { DialogService } from '../dialogs/service.js';
import { ancestors } from '../dom/composed-tree.js';
import { undoAll } from '../dom/events.js';
import { unshadowed } from '../dom/unshadowed.js';
import { ensureTag, isElementClass, type ElementConstructor } from '../element/element-class.js';
import { routerStartedIn } from '../router/outlet.js';
import { elementsIn } from './deep-query.js';
import { intercept } from './intercept.js';
import { closeLeftovers } from './leftovers.js';
import { containerFor, type Providers } from './providers.js';
import { redirectDialogs, serviceIn } from './ready-dialogs.js';
import { waitUntilStable } from './settle.js';
import type { Stub } from './stub.js';
import { Stubbing, type StubTarget } from './stubbing.js';

/** A string is markup, so it must be the test's own and never a user's. */
export type StageTemplate = TemplateResult | string | Node | ElementConstructor;

export interface StageOptions {
  /** Replacements for services. They also hold in the scopes of routes and dialogs. */
  providers?: Providers;
  /** Whose other registrations to start from. The default is the one provided to the body. */
  container?: Container;
  /** Children to replace with inert ones, by tag or by class. */
  stubs?: readonly StubTarget[];
  /** Replaces every custom element but the outermost ones of the template. */
  shallow?: boolean;
}

export interface Staged<Subject extends Element = HTMLElement> {
  /** The first element of the template. */
  readonly element: Subject;
  /** What the template was mounted in. */
  readonly root: HTMLElement;
  /** The container that answers for all in `root`. */
  readonly container: Container;
  /** The stubs that are on the page, all of them or those that match a selector. */
  stubs(selector?: string): Stub[];
  /** Removes it and ends its container. `cleanup()` does so for every stage. */
  dispose(): Promise<void>;
}

interface Live {
  root: HTMLElement;
  stubbing: Stubbing;
  /** Only if the test has said what it holds. */
  container: Container | undefined;
  dispose(): Promise<void>;
}

const live: Live[] = [];
let unpatch: (() => void) | undefined;

/** What is made off the page is taken to be for the latest stage. */
function stubberFor(place?: Node): Stubbing | undefined {
  const around = ancestors(place);
  const owner = unshadowed(place)?.isConnected
    ? live.find(({ root }) => around.includes(root))
    : live.at(-1);
  return owner?.stubbing;
}

/** Brings what is patched on the page in line with the stages that are left. */
function repatch(): void {
  unpatch?.();
  unpatch = undefined;
  const container = live.findLast((each) => each.container)?.container;
  unpatch = undoAll(
    ...(container ? [redirectDialogs(container)] : []),
    ...(live.some(({ stubbing }) => stubbing.isNeeded) ? [intercept(stubberFor)] : []),
  );
}

function mount(template: StageTemplate, { root, stubbing }: Live, container: Container): void {
  if (isElementClass(template)) {
    ensureTag(template);
    root.append(container.create(template));
  } else if (template instanceof Node) root.append(template);
  else {
    stubbing.sparing(() => {
      if (typeof template === 'string') root.innerHTML = template;
      else render(template, root);
    });
  }
  if (!root.firstElementChild) throw new TypeError('stage(): the template has no element');
}

/** Mounts a template with a container of its own, and resolves once it has rendered. */
export async function stage<Subject extends Element = HTMLElement>(
  template: StageTemplate | (new () => Subject),
  { providers, container: app, stubs = [], shallow = false }: StageOptions = {},
): Promise<Staged<Subject>> {
  const stubbing = new Stubbing(stubs, shallow);
  const container = containerFor(app ?? consume(document.body, Container).value, providers);
  const root = document.body.appendChild(document.createElement('div'));
  const unprovide = provide(root, container);

  const dispose = async (): Promise<void> => {
    if (!live.includes(entry)) return;
    live.splice(live.indexOf(entry), 1);
    repatch();
    for (const each of elementsIn(root)) routerStartedIn(each)?.stop();
    root.remove();
    unprovide();
    stubbing.dispose();
    // A test's own stand-in may have only the methods that it needs.
    const service: Partial<DialogService> | undefined = serviceIn(entry.container);
    const isShared = live.some((each) => serviceIn(each.container) === service);
    // A service that was given as a value outlives the container, and so would its dialogs.
    const closing = isShared ? undefined : service?.cancelAll?.();
    try {
      container.dispose();
    } finally {
      await closing;
      if (!live.length) await closeLeftovers();
    }
  };
  const entry: Live = { root, stubbing, container: (providers ?? app) && container, dispose };
  live.push(entry);

  try {
    repatch();
    mount(template as StageTemplate, entry, container);
    const element = root.firstElementChild as Subject;
    await waitUntilStable(root, false);
    const stubs = (selector = '*'): Stub[] =>
      elementsIn(root).filter(
        (each): each is Stub => stubbing.made.has(each) && each.matches(selector),
      );
    return { element, root, container, stubs, dispose };
  } catch (error) {
    await dispose();
    throw error;
  }
}

/** Disposes every stage. It runs after each test by itself where there is a global `afterEach`. */
export async function cleanup(): Promise<void> {
  const results = await Promise.allSettled(live.toReversed().map((each) => each.dispose()));
  for (const result of results) if (result.status === 'rejected') throw result.reason;
}

/**
 * Where a router and the dialog service meet. The service fills these hooks in, so that a router
 * carries no code for dialogs, and no Lit, into a page that has none.
 */
import type { Container } from '../di/container.js';
import type { DialogHost, DialogOptions } from './ref.js';

/** The parts of a router that dialogs use. `src/router` says what each is. */
export interface RouterBranch {
  path: string;
  redirect?: unknown;
  title?: unknown;
  remember?: boolean;
  host?: DialogHost;
  dialog?: DialogOptions;
  parent?: RouterBranch;
  branches: RouterBranch[];
}

export interface RouterView {
  node?: HTMLElement & { updateComplete?: Promise<unknown> };
  isBound?: boolean;
  inner?: HTMLElement;
}

export interface RouterLevel {
  branch: RouterBranch;
  activation: object;
  instance?: RouterView;
  container: Container;
  outer: Container;
  basePath: string;
  query: URLSearchParams;
  title: string | undefined;
  data: unknown;
  error: unknown;
  isInDialog?: boolean;
}

export interface RouterState {
  router: EventTarget;
  onError: (error: unknown) => void;
  ownsPage: boolean;
  rootView: { outlet?: HTMLElement };
  levels: RouterLevel[];
  shown: number;
  remembered: Map<string, string>;
  visits: Record<number, { path: string; dialogs?: string[] } | undefined>;
  navigation?: AbortController;
  startNavigation(path: string, move: { entry: number; isForced: boolean }): Promise<boolean>;
}

export interface RouterActions {
  makeView(view: RouterView, container: Container): void;
  updateView(view: RouterView, level: RouterLevel): void;
  moveFocus(level: RouterLevel): void;
}

export const routing: {
  /** A navigation has begun, or is about to ask a `canLeave`. */
  began?(state: RouterState, signal: AbortSignal): void;
  /** The activation that the dialog on an event's path closes with. */
  ownerOfDialog?(state: RouterState, path: EventTarget[]): object | undefined;
  /** Makes the levels for a route and its ancestors, and for the pages under their dialogs. */
  withPages?<Branch extends RouterBranch, Level extends RouterLevel>(
    state: RouterState,
    chain: Branch[],
    levelOf: (branch: Branch) => Level,
  ): Level[];
  /** Calls a `canLeave` of `level`, and gives the answer to go by. */
  askToLeave?(state: RouterState, level: RouterLevel, guard: () => unknown): unknown;
  /** `levels` are about to be shown. Resolves when their dialogs are open and the others gone. */
  showing?(state: RouterState, levels: RouterLevel[], actions: RouterActions): Promise<void>;
} = {};

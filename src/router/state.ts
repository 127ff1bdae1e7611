/** All that one router holds. Each of the other modules looks after a part of it. */
import type { Container } from '../di/container.js';
import type { Announcer } from '../dom/announcer.js';
import type { Level } from './level.js';
import type { NavigateOptions, Route, RouterOptions } from './route.js';
import type { Branch } from './table.js';
import type { Offset, View } from './view.js';

/** Finds a link or a button again, also in a view that has been made anew. */
export interface Place {
  /** Its `href`, or else its text. */
  label: string;
  /** Among the elements with that label. */
  index: number;
}

/** What is known of a history entry. */
export interface Visit {
  path: string;
  /** How the boxes around the page were scrolled, the outermost first. */
  offsets?: Offset[];
  /** The path patterns of the routes that were open as dialogs. */
  dialogs?: string[];
  /** Where the user was when they left it. It is not stored. */
  place?: Place | undefined;
}

/** By the number of their entry. */
export type Visits = Record<number, Visit | undefined>;

export interface Move extends NavigateOptions {
  /** The history entry to be at, if not a new one after the one that is shown. */
  entry?: number;
  /** Whether routes that stay are guarded and loaded again. */
  isReload?: boolean;
  /** From a dialog that is stuck to the page under it, which is not guarded or loaded again. */
  isForced?: boolean;
}

/** That a `canLeave` has let the user leave an edited view. */
export interface Agreement {
  /** How many edits there had been when it was asked. */
  edits: number;
  /** Where the user was going, if the guard has looked at that. */
  onlyFor?: string;
}

/** What the other modules need of the `Router`. */
interface RouterFront extends EventTarget {
  readonly current: Route | undefined;
  navigate(to: string): Promise<boolean>;
}

export interface State extends Pick<
  RouterOptions,
  'beforeEach' | 'keepAliveLimit' | 'viewTransitions'
> {
  router: RouterFront;
  /** For the modules that a navigation uses, and that also begin one. */
  startNavigation(path: string, move: Move): Promise<boolean>;
  container: Container;
  onError: (error: unknown) => void;
  root: Branch;
  /** What goes before a path to make a link of it. */
  prefix: string;
  /** In memory mode it leaves the page's URL and title alone, and does not scroll to the top. */
  ownsPage: boolean;

  /** Holds the router's own outlet. */
  rootView: View;
  /** The open routes, the outermost first. */
  levels: Level[];
  /** Those that are kept alive, the least recently shown first. */
  cached: Level[];
  /** What `providers` have made, parents before their children. */
  scopes: Set<Container>;
  /** For `remember`: the last path under a route's own. */
  remembered: Map<string, string>;

  /** The number of the entry that the views show. */
  shown: number;
  /** The entry that the browser is at. It differs while guards are asked about Back or Forward. */
  position: number;
  visits: Visits;
  /** Ends the time for which the two may differ. */
  urlLeadTimer?: number;
  /** What the browser's history has yet to be told of the entry that is shown. */
  unwritten?: { url: URL; isNew?: boolean | undefined } | undefined;
  /** Grows with each write to the history, and shrinks as the clock catches up with it. */
  writesClearAt: number;
  writeTimer?: number;
  /** Our own move through the history, while it is under way. */
  moving?: Promise<void>;
  /** Ends that move, and says whether it has led to the present entry. */
  endMove?: () => boolean;

  /** Speaks each new page's title. */
  announcer: Announcer;
  /** The navigation that is under way. */
  navigation?: AbortController;
  /** The link that began it. Safari gives a link no focus on a click. */
  followedLink?: HTMLElement | undefined;
  /** From the navigations that it has overtaken, by the key of their guard. */
  agreements: WeakMap<object, Agreement>;
  /** While a `canLeave` has yet to answer: the dialogs that were open already, and so are not its own. */
  dialogsBeforeGuard?: Element[];
  /** Is there from `start()` until `stop()`, which aborts it. */
  running?: AbortController;
  /** Looks at every link again. */
  markLinks?: () => void;
}

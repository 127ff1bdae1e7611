/** Shows the routes that have a `host` as dialogs. */
import { isThenable } from '../async/latest-task.js';
import { unshadowed } from '../dom/unshadowed.js';
import { decode } from '../dom/urls.js';
import { closeDialogsOfLeavingViews, ownerOfDialog, recordNavigation } from './opened-by-view.js';
import type { DialogOptions, DialogRef } from './ref.js';
import {
  routing,
  type RouterActions,
  type RouterBranch,
  type RouterLevel,
  type RouterState,
  type RouterView,
} from './routing.js';
import { isBehindQuestion } from './busy.js';
import { holdBusy, isOverdue, leaveRoute } from './internal.js';

/** What routes need of a `DialogService`. */
interface DialogOpener {
  open(content: (dialog: DialogRef) => HTMLElement, options: DialogOptions): DialogRef;
}

const shownDialogs = new WeakMap<RouterView, RoutedDialog>();

/** Lets routers open their dialogs with `service`, unless they have a service already. */
export function serveRouters(service: DialogOpener): void {
  routing.began ??= recordNavigation;
  routing.ownerOfDialog ??= ownerOfDialog;
  routing.withPages ??= withPages;
  routing.askToLeave ??= askToLeave;
  routing.showing ??= async (state, levels, actions) => {
    const leaving = state.levels.filter(
      (old) => !levels.some(({ instance }) => instance === old.instance),
    );
    closeDialogsOfLeavingViews(state, levels, leaving);
    rememberPage(state, levels);
    const closing = leaving
      .toReversed()
      .flatMap(({ instance }) => (instance && shownDialogs.get(instance)?.leave()) ?? []);
    // The router puts the pages in place meanwhile.
    await Promise.resolve();

    const routed = state.levels.filter(({ branch, instance }) => branch.host && instance);
    const visit = state.visits[state.shown];
    if (visit) visit.dialogs = routed.map(({ branch }) => patternOf(branch));
    const rendered = routed.flatMap((level) => {
      const view = level.instance as RouterView;
      const dialog = shownDialogs.get(view) ?? new RoutedDialog(service, state, actions, view);
      dialog.update(level);
      return unshadowed(view.node)?.updateComplete ?? [];
    });
    await Promise.allSettled([...closing, ...rendered]);
    // A dialog that was a deep link has no opener to give focus back to.
    const page = state.levels.findLast(({ instance }) => unshadowed(instance?.node)?.isConnected);
    if (closing.length > 0 && page && document.activeElement === document.body)
      actions.moveFocus(page);
  };
}

function askToLeave({ levels }: RouterState, level: RouterLevel, guard: () => unknown): unknown {
  const around = levels.slice(0, levels.indexOf(level) + 1).findLast(({ branch }) => branch.host);
  const dialog = around?.instance && shownDialogs.get(around.instance);
  return dialog ? dialog.askToLeave(guard) : guard();
}

/** Coming back to a route reopens the page that was last shown in it, but no dialog over that. */
function rememberPage(state: RouterState, levels: RouterLevel[]): void {
  const pages = levels.filter(({ isInDialog }) => !isInDialog);
  const page = pages.at(-1);
  if (!page || pages.length === levels.length) return;
  const path = (page.basePath || '/') + (page.query.size ? `?${String(page.query)}` : '');
  for (const { branch, basePath, error } of pages)
    if (branch.remember && !error) state.remembered.set(decode(basePath), path);
}

const patternOf = (branch: RouterBranch | undefined): string =>
  branch ? `${patternOf(branch.parent)}/${branch.path}` : '';

/** Slashes and escapes can differ in two ways of writing a path. */
function isSamePath(one: string, other: string): boolean {
  const normal = (path: string): string => path.split('/').filter(Boolean).map(decode).join('/');
  return normal(one) === normal(other);
}

/** What a route shows below itself when there is no more of the path to go by. */
function defaultsOf<Branch extends RouterBranch>(parent: Branch): Branch[] {
  const own = patternOf(parent);
  const at = (path: string): RouterBranch | undefined =>
    parent.branches.find((each) => isSamePath(patternOf(each), path));
  const { redirect = '' } = at(own) ?? {};
  if (typeof redirect !== 'string') return [];
  const child = at(redirect.startsWith('/') ? redirect : `${own}/${redirect}`) as
    Branch | undefined;
  return child && !child.host ? [child, ...defaultsOf(child)] : [];
}

function withPages<Branch extends RouterBranch, Level extends RouterLevel>(
  state: RouterState,
  chain: Branch[],
  levelOf: (branch: Branch) => Level,
): Level[] {
  const levels = chain
    .flatMap((branch) => (branch.host ? [...defaultsOf(branch.parent as Branch), branch] : branch))
    .map(levelOf);
  let isInDialog = false;
  for (const level of levels) {
    if (level.branch.host) isInDialog = true;
    level.isInDialog = isInDialog;
  }
  // A list keeps its filter under a dialog whose URL has no query.
  const dialog = levels.findLastIndex(({ branch }) => branch.host);
  for (const level of levels.slice(0, Math.max(dialog, 0))) {
    const shown = state.levels.find(({ activation }) => activation === level.activation);
    if (shown && !level.query.size) level.query = shown.query;
  }
  return levels;
}

class RoutedDialog {
  readonly #service: DialogOpener;
  readonly #state: RouterState;
  readonly #actions: RouterActions;
  readonly #view: RouterView;
  #ref: DialogRef | undefined;
  #title: string | undefined;
  /** Answers `canClose`, while a close by the user waits for its navigation. */
  #answer: ((mayClose: boolean) => void) | undefined;
  /** What a `canLeave` has answered with, until that settles. */
  #pendingGuard: PromiseLike<unknown> | undefined;
  /** Whether it has been ended while it was overdue, and the URL has yet to follow. */
  #wasGivenUp = false;

  constructor(service: DialogOpener, state: RouterState, actions: RouterActions, view: RouterView) {
    this.#service = service;
    this.#state = state;
    this.#actions = actions;
    this.#view = view;
    shownDialogs.set(view, this);
  }

  /** Its level, for as long as the router shows it. */
  get #level(): RouterLevel | undefined {
    const isShown = shownDialogs.get(this.#view) === this;
    return this.#state.levels.find(({ instance }) => isShown && instance === this.#view);
  }

  update(level: RouterLevel): void {
    const { branch, data, error } = level;
    // Its parent's title would not say what the dialog is for.
    const title = branch.dialog?.label ?? ((branch.title ?? error) ? level.title : undefined);
    if (!this.#ref) this.#open(level, title);
    else {
      Object.assign(this.#ref, { model: branch.dialog?.model ?? data });
      // The content may have set a label of its own.
      if (title !== this.#title) this.#ref.label = title ?? '';
    }
    this.#title = title;
  }

  /** The router is leaving it. */
  leave(): Promise<unknown> | undefined {
    shownDialogs.delete(this.#view);
    if (this.#answer) this.#answer(true);
    else this.#ref?.abort('navigation');
    return this.#ref?.closed;
  }

  #open(level: RouterLevel, label: string | undefined): void {
    const view = this.#view;
    const { ownsPage, rootView } = this.#state;
    const host = level.branch.host as NonNullable<RouterBranch['host']>;
    const content = (ref: DialogRef): HTMLElement => {
      const { inner } = view;
      ref[leaveRoute] = (how) => this.#closeByNavigating(how);
      if (!view.node) this.#actions.makeView(view, ref.container);
      this.#actions.updateView(view, level);
      // It closes with the scope that it was opened in, so it cannot move to another.
      return Object.assign(view, { inner, isBound: true }).node as HTMLElement;
    };
    const ref = this.#service.open(content, {
      model: level.data,
      ...level.branch.dialog,
      label,
      container: level.container,
      keepOpen: true,
      canClose: undefined,
      host(...args) {
        const frame = host(...args);
        // A router in memory has only the links inside its outlet.
        if (!ownsPage && !frame.element.isConnected) rootView.outlet?.append(frame.element);
        return frame;
      },
    });
    this.#ref = ref;
    ref.closed.catch(this.#state.onError);
    const ended = (): void => void this.#afterEnd(ref);
    if (ref.signal.aborted) ended();
    else ref.signal.addEventListener('abort', ended);
  }

  /** Calls a `canLeave` of its view, or of a view inside it. It is busy while that waits. */
  askToLeave(guard: () => unknown): unknown {
    const ref = this.#ref as DialogRef;
    const givesUp = ref[isOverdue] || this.#wasGivenUp;
    if (givesUp && this.#pendingGuard) return true;
    const answer = guard();
    if (!isThenable(answer)) return answer;
    if (!givesUp) {
      this.#stayBusyFor(answer, ref);
      return answer;
    }
    // It may ask the user, but not wait for the work that they are giving up.
    const nextTask = new Promise((resolve) => setTimeout(resolve));
    return Promise.race([answer, nextTask.then(() => !isBehindQuestion(ref.content) || answer)]);
  }

  /** The wait goes on through navigations that overtake each other, so that it can become overdue. */
  #stayBusyFor(answer: PromiseLike<unknown>, ref: DialogRef): void {
    this.#pendingGuard = answer;
    ref[holdBusy](true);
    const end = (): void => {
      if (this.#pendingGuard !== answer) return;
      this.#pendingGuard = undefined;
      ref[holdBusy](false);
    };
    Promise.race([answer, this.#routerIdle()]).then(end, end);
  }

  /** It stays open until the router has left it, so that guards can refuse. */
  #closeByNavigating({ isStuck, isOk }: { isStuck: boolean; isOk: boolean }): Promise<boolean> {
    return new Promise((resolve) => {
      this.#answer = resolve;
      const leave = async (): Promise<void> => {
        // The user may have set out for another page during the save.
        if (isOk && this.#state.navigation) await this.#routerIdle();
        if (this.#answer === resolve) await this.#goToParent(isStuck);
        if (this.#answer === resolve) this.#answer = undefined;
        resolve(false);
      };
      void leave();
    });
  }

  /** It may have been closed without asking, as by `cancelAll()`. The URL has to follow. */
  async #afterEnd(ref: DialogRef): Promise<void> {
    this.#wasGivenUp = ref[isOverdue];
    if (!this.#wasGivenUp && this.#state.navigation) await this.#routerIdle();
    await this.#goToParent(this.#wasGivenUp);
    await this.#routerIdle();
    this.#wasGivenUp = false;
    const [{ status }] = await Promise.allSettled([ref.closed]);
    // A guard has refused, so the dialog comes back.
    const level = this.#level;
    if (level && status === 'fulfilled') this.#open(level, this.#title);
  }

  /** Resolves when no navigation is under way, or the router has left it. */
  async #routerIdle(): Promise<void> {
    while (this.#level && this.#state.navigation) {
      await new Promise((resolve) => {
        this.#state.router.addEventListener('change', resolve, { once: true });
      });
    }
  }

  /** Goes back to the entry that it was opened from, or else replaces its own. */
  async #goToParent(isForced: boolean): Promise<void> {
    const state = this.#state;
    const { visits, levels, shown } = state;
    const level = this.#level;
    if (!level) return;
    const target = levels[levels.indexOf(level) - 1]?.basePath || '/';
    let entry = shown - 1;
    while (visits[entry]?.dialogs?.includes(patternOf(level.branch))) entry--;
    const before = visits[entry]?.path;
    const isParent = before && isSamePath(before.replace(/[?#].*/, ''), target);
    await state.startNavigation(isParent ? before : target, {
      entry: isParent ? entry : shown,
      isForced,
    });
  }
}

/**
 * Closes what a view has opened when a router leaves it. Nothing says who called `open()`, so that
 * is told from the dialog's container, and from where focus was.
 */
import type { Container } from '../di/container.js';
import { hasBrand, OUTLET, TOAST } from '../dom/brands.js';
import { activeElement, ancestors, contains } from '../dom/composed-tree.js';
import { stack } from '../overlay/layers.js';
import type { DialogRef } from './ref.js';
import type { RouterLevel, RouterState } from './routing.js';

interface Opening {
  container: Container;
  /** What had focus and all around it, and the same for the menu or dialog that this was in. */
  around: WeakSet<Node>;
  /** Whether focus says nothing, so that it counts as the innermost view's. */
  isUnplaced: boolean;
  /** The navigation whose guard or loader opened it, which it outlives. */
  during: AbortSignal | undefined;
  /** For each router that has navigated since, the activation that it belongs to. */
  owners: WeakMap<RouterState, object | undefined>;
}

const openings = new Map<DialogRef, Opening>();

/** The latest navigation, and what had focus when it began or last asked a `canLeave`. */
let latest: { state: WeakRef<RouterState>; signal: AbortSignal; focus: WeakRef<Node> } | undefined;

const isInToast = (content: Node | undefined): boolean =>
  stack().layers.some(({ host }) => hasBrand(host, TOAST) && contains(host, content));

export function recordNavigation(state: RouterState, signal: AbortSignal): void {
  latest = { state: new WeakRef(state), signal, focus: new WeakRef(activeElement() ?? document) };
}

export function recordOpening(ref: DialogRef, container: Container): void {
  const { keepOpen, cancelLabel } = ref.options;
  const focus = activeElement();
  const layer = stack().layers.findLast(({ host }) => contains(host, focus));
  const openers = [focus, ...(layer ? [layer.source, ...layer.returnTo] : [])];
  const hasMoved = focus !== latest?.focus.deref();
  const pending = latest?.state.deref()?.navigation?.signal;
  const during = hasMoved ? undefined : pending;

  openings.set(ref, {
    container,
    around: new WeakSet(openers.flatMap(ancestors)),
    isUnplaced: !hasMoved || focus === document.body || hasBrand(focus, OUTLET),
    during,
    owners: new WeakMap(),
  });
  ref.signal.addEventListener('abort', () => openings.delete(ref));
  // Nobody waits for a guard's question once another navigation has taken over. An alert stays.
  if (!keepOpen && cancelLabel !== '') {
    during?.addEventListener('abort', () => {
      ref.abort('navigation');
    });
  }
}

function ownerOf(
  { container, around, isUnplaced }: Opening,
  levels: RouterLevel[],
): object | undefined {
  const owner =
    levels.find((level) => level.container === container && level.outer !== container) ??
    levels.findLast(({ instance }) => instance?.node && around.has(instance.node)) ??
    (isUnplaced ? levels.at(-1) : undefined);
  return owner?.activation;
}

/** The activation whose end closes a dialog, if there is one. */
function closesWith(state: RouterState, ref: DialogRef, opening: Opening): object | undefined {
  const { during, owners } = opening;
  if (during && during === latest?.signal) return undefined;
  // These are still the levels that were shown when it opened.
  if (!owners.has(state)) owners.set(state, ownerOf(opening, state.levels));
  const keepsOpen = ref.options.keepOpen ?? isInToast(ref.content);
  return keepsOpen ? undefined : owners.get(state);
}

export function ownerOfDialog(state: RouterState, path: EventTarget[]): object | undefined {
  const found = [...openings].find(([{ content }]) => content && path.includes(content));
  return found && closesWith(state, ...found);
}

/** The router is about to show `levels`, and to take the views of `leaving` away. */
export function closeDialogsOfLeavingViews(
  state: RouterState,
  levels: RouterLevel[],
  leaving: RouterLevel[],
): void {
  const contents = [...openings.keys()].map(({ content }) => content);
  for (const [ref, opening] of [...openings].reverse()) {
    const owner = closesWith(state, ref, opening);
    if (owner && !levels.some(({ activation }) => activation === owner)) ref.abort('navigation');
  }

  // Overlays in the page's markup. Those inside a view go with it.
  for (const layer of stack().layers.toReversed()) {
    const opener = layer.source ?? (layer.modal && layer.returnTo[0]);
    const isFromLeavingView = leaving.some(
      ({ instance }) => instance?.node && contains(instance.node, opener),
    );
    if (isFromLeavingView && !contents.some((content) => contains(layer.host, content)))
      layer.orphaned();
  }
}

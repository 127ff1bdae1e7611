/** Moves other libraries' popups from `<body>` into the modal in front, and back. */
import { contains } from '../dom/composed-tree.js';
import { listen, shared, undoAll } from '../dom/events.js';
import { hasPage } from '../dom/page.js';
import { matches, unshadowed } from '../dom/unshadowed.js';
import { BodyStandIn } from './body-stand-in.js';
import { frontModal } from './front-modal.js';
import { goHome, hoistInto } from './hoist.js';
import { stack } from './layers.js';

/** One entry for each call, so that undoing one leaves an equal one in force. */
const allowed = new Set<{ popup: string | Element }>();
const hoisted = new Set<Element>();
let standIn: BodyStandIn | undefined;
let watched: { modal: Element; stop: () => void } | undefined;
let isUpdating = false;

/** How often each popup has been moved in during this task. */
const moves = new Map<Element, number>();
const MAX_MOVES = 20;

/**
 * Lets another library's popup on `<body>` work above modals, which would make it inert. While a
 * modal is open the popup is moved into it, and keeps its place on the screen.
 *
 * @param popup - A child of `<body>`, or a selector for such children. They may come later.
 * @returns The function that undoes it.
 */
export function allowInModals(popup: string | Element): () => void {
  if (!hasPage()) return undoAll();
  // A wrong argument throws here, rather than when a modal opens.
  if (typeof popup === 'string') document.documentElement.matches(popup);
  else if (!(popup instanceof Element)) {
    throw new TypeError(`allowInModals() takes a selector or an element, not ${String(popup)}`);
  }
  const entry = { popup };
  allowed.add(entry);
  const stopFollowing = followModals(document);
  update();
  return () => {
    if (!allowed.delete(entry)) return;
    stopFollowing();
    for (const each of hoisted) if (!isAllowed(each)) release(each);
    update();
  };
}

function isAllowed(element: Element): boolean {
  return [...allowed].some(({ popup }) =>
    typeof popup === 'string' ? matches(element, popup) : popup === element,
  );
}

function release(popup: Element): void {
  if (!hoisted.delete(popup)) return;
  keepShown(popup, () => {
    goHome(popup);
  });
}

/** A move hides a popup that is a native popover, and no event tells its library. */
function keepShown(popup: Element, move: () => void): void {
  const wasShown = matches(popup, ':popover-open');
  move();
  const element = unshadowed(popup as HTMLElement);
  if (wasShown && element.isConnected) element.togglePopover(true);
}

const followModals = /* @__PURE__ */ shared((page: Document) => {
  // Not at once: the stack or the browser is in the middle of opening or closing something.
  const updateSoon = (): void => {
    queueMicrotask(update);
  };
  const watchers = (stack().modalWatchers ??= new Set()).add(updateSoon);
  return undoAll(
    () => watchers.delete(updateSoon),
    // The stack does not know of native dialogs, but each takes focus as it opens.
    listen(page, 'focusin', updateSoon, true),
  );
});

/** Brings the popups to where they belong now. */
function update(): void {
  // A popup that is moved may run code that adds to `<body>`.
  if (isUpdating) return;
  isUpdating = true;
  try {
    const modal = allowed.size ? frontModal() : null;
    watch(modal);
    // One that is opened by a popup, from inside itself, needs that popup to stay.
    if (!modal || !standIn?.isShown || !contains(standIn.container, modal)) moveInto(modal);
  } finally {
    isUpdating = false;
  }
}

function moveInto(modal: Element | null): void {
  const parent = standIn?.modal === modal && standIn.isShown ? standIn.container : undefined;
  for (const popup of hoisted) if (unshadowed(popup).parentNode !== parent) release(popup);
  if (!hoisted.size) {
    standIn?.remove();
    standIn = undefined;
  }
  if (!modal) return;
  for (const child of [...document.body.children]) {
    if (!isAllowed(child) || contains(child, modal) || !mayMove(child)) continue;
    standIn ??= new BodyStandIn(modal);
    hoisted.add(child);
    const { container } = standIn;
    keepShown(child, () => {
      hoistInto(container, child);
    });
  }
}

/** A library that puts its popup back whenever it is moved must win, or the page would hang. */
function mayMove(popup: Element): boolean {
  if (!moves.size) setTimeout(moves.clear.bind(moves));
  const count = moves.get(popup) ?? 0;
  moves.set(popup, count + 1);
  return count < MAX_MOVES;
}

/** While a modal is open: notices popups that come and go, and the end of the modal. */
function watch(modal: Element | null): void {
  if (watched?.modal === modal) return;
  watched?.stop();
  watched = undefined;
  if (!modal) return;
  const changes = new MutationObserver(update);
  // A library may give its popup the class or the id after it has added it.
  const options = { subtree: true, childList: true, attributeFilter: ['class', 'id', 'open'] };
  for (const root of new Set([document, modal.getRootNode()])) changes.observe(root, options);
  watched = { modal, stop: undoAll(changes.disconnect.bind(changes), wrapBodyMethods()) };
}

/**
 * A library takes its popup for a child of `<body>`, where `removeChild()` would now throw, and may
 * focus it right after adding it. So the popup is home for such a call, and inside again after it.
 */
function wrapBodyMethods(): () => void {
  const { body } = document;
  const names = ['append', 'appendChild', 'insertBefore', 'prepend', 'removeChild', 'replaceChild'];
  const undos = names.map((name) => {
    const own = Object.getOwnPropertyDescriptor(body, name);
    const method = Reflect.get(body, name) as (...nodes: Element[]) => unknown;
    Reflect.set(body, name, (...nodes: Element[]): unknown => {
      nodes.forEach(release);
      const result = method.apply(body, nodes);
      if (nodes.some(isAllowed)) update();
      return result;
    });
    return () => {
      if (own) Object.defineProperty(body, name, own);
      else Reflect.deleteProperty(body, name);
    };
  });
  return undoAll(...undos);
}

/**
 * Keeps toasts usable over an element in full screen. Chromium makes all that is outside it inert,
 * as for a modal, so a toast moves inside.
 *
 * A video or a canvas shows no children. A toast can be seen above one, but only a modal escapes the
 * inertness, and that makes the video inert in turn. So toasts move into an invisible modal for just
 * as long as the user attends to them.
 */
import { css } from 'lit';
import { activeElement, contains } from '../../dom/composed-tree.js';
import { listen, shared, undoAll } from '../../dom/events.js';
import { matches, unshadowed } from '../../dom/unshadowed.js';
import { raiseToasts } from '../../overlay/restack.js';
import { shownToasts } from './pile.js';

const invisible = css`
  [data-sash-toasts] {
    all: unset !important;
    position: fixed !important;
  }

  [data-sash-toasts]::backdrop {
    display: none !important;
  }
`;

/** Closes the invisible modal, while that is open. */
let closeModal: (() => void) | undefined;

function fullScreenElement(): Element | null {
  let element = document.fullscreenElement;
  for (let inner = element; inner; inner = unshadowed(inner).shadowRoot?.fullscreenElement ?? null)
    element = inner;
  return element;
}

/** Trying is the only exact test: a shadow root may be closed, or have no slot. */
function showsChildren(parent: ParentNode): boolean {
  const probe = document.createElement('div');
  probe.style.setProperty('display', 'block', 'important');
  unshadowed(parent).append(probe);
  const isShown = !!probe.getClientRects().length;
  probe.remove();
  return isShown;
}

/** Where a toast can go to be inside the element in full screen, if there is such a place. */
export function fullScreenParent(): ParentNode | undefined {
  const element = fullScreenElement();
  // In an editor, a toast would become part of the user's text.
  if (!element || matches(element, ':read-write')) return undefined;
  return [element, unshadowed(element).shadowRoot].filter((each) => !!each).find(showsChildren);
}

/** Whether the full screen has made a toast that is in sight inert. */
function isBlocked(surface: HTMLElement): boolean {
  if (!document.fullscreenElement) return false;
  const { x, y, width, height } = surface.getBoundingClientRect();
  const root = surface.getRootNode() as ShadowRoot;
  return !root.elementsFromPoint(x + width / 2, y + height / 2).includes(surface);
}

/** An inert live region is silent, so the element in full screen speaks for it. */
export function announceIfBlocked(surface: HTMLElement, text: string, isUrgent: boolean): void {
  if (!isBlocked(surface)) return;
  const speaker = fullScreenElement() as { ariaNotify?(text: string, options: object): void };
  speaker.ariaNotify?.(text, { priority: isUrgent ? 'high' : 'normal' });
}

/** Lets the user at the toasts, if the full screen has made `surface` inert. */
export function unblock(surface: HTMLElement): void {
  if (closeModal || !isBlocked(surface)) return;
  const modal = document.createElement('dialog');
  const sheet = invisible.styleSheet as CSSStyleSheet;
  modal.toggleAttribute('data-sash-toasts');
  document.adoptedStyleSheets.push(sheet);
  document.body.append(modal);
  modal.showModal();
  const stopListening = listen(modal, 'close', () => closeModal?.());
  closeModal = () => {
    closeModal = undefined;
    stopListening();
    modal.close();
    raiseToasts();
    modal.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet);
  };
  raiseToasts();
}

function closeModalUnlessInUse(): void {
  const active = activeElement();
  const hasKeyboard = !!active && matches(active, ':focus-visible');
  if (!hasKeyboard || !shownToasts().some(({ host }) => contains(host, active))) closeModal?.();
}

function onPointer(event: PointerEvent): void {
  const isPress = event.type === 'pointerdown';
  const isDrag = !isPress && !!event.buttons;
  if (!document.fullscreenElement || document.pointerLockElement || isDrag) return;
  const under = shownToasts().find(({ host, surface }) => {
    const { left, right, top, bottom } = surface.getBoundingClientRect();
    const isWithin = event.x >= left && event.x <= right && event.y >= top && event.y <= bottom;
    return isWithin || event.composedPath().includes(host);
  });
  if (!under) {
    if (isPress) closeModal?.();
    else closeModalUnlessInUse();
  } else if (!closeModal && isBlocked(under.surface)) {
    // A finger gives no warning. Its click will find the toast, but this is bound for the video.
    event.stopPropagation();
    unblock(under.surface);
  }
}

const watchUser = shared((view: Window) =>
  undoAll(
    listen(view, 'pointermove', onPointer, true),
    listen(view, 'pointerdown', onPointer, true),
    // A key that is not for a toast gives the keyboard back to the video or the game.
    listen(
      view,
      'keydown',
      () => {
        if (!shownToasts().some(({ host }) => contains(host, activeElement()))) closeModal?.();
      },
      true,
    ),
    listen(view, 'fullscreenchange', () => closeModal?.(), true),
  ),
);

/** Calls `raise` when the full screen begins, ends or passes to another element. Returns the undo. */
export function followFullScreen(raise: () => void): () => void {
  return undoAll(
    watchUser(window),
    listen(document, 'fullscreenchange', raise, true),
    closeModalUnlessInUse,
  );
}

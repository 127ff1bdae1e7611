/** What only a modal needs: the scroll lock, the backdrop, and getting back focus that was lost. */
import { activeElement, ancestors } from '../dom/composed-tree.js';
import { listen, undoAll } from '../dom/events.js';
import { openLayers, topModal, type Modality } from './layers.js';

/** Stops the page from scrolling, with no shift of layout. Returns the undo. */
function lockScroll(): () => void {
  const root = document.documentElement;
  const setsOverflow = (element: Element): boolean =>
    getComputedStyle(element).overflow !== 'visible';
  // The viewport takes the body's overflow unless the root has one. Giving the root one then would
  // turn the body into a scroller, which loses the scroll position and breaks sticky elements.
  const scroller = !setsOverflow(root) && setsOverflow(document.body) ? 'body' : 'html';
  const gutter = innerWidth > root.clientWidth ? ':where(html){scrollbar-gutter:stable}' : '';

  // A sheet of its own leaves the page's inline styles alone, and a strict CSP allows it.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`${scroller}{overflow:hidden!important}${gutter}`);
  document.adoptedStyleSheets.push(sheet);
  return () => {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet);
  };
}

/** A press on the backdrop has the dialog as its target, like one on its border. */
function isOnBackdrop(event: PointerEvent, surface: HTMLElement): boolean {
  const { left, right, top, bottom } = surface.getBoundingClientRect();
  const isWithin = event.x >= left && event.x <= right && event.y >= top && event.y <= bottom;
  return event.composedPath()[0] === surface && !isWithin;
}

export const modality: Modality = { lockScroll, isOnBackdrop };

/**
 * WebKit does not restyle a modal when another opens above it, so it stays focusable until
 * something else makes it do that. Any change of `inert` does.
 */
function refreshInertness(dialog: Element): void {
  dialog.toggleAttribute('inert');
  dialog.toggleAttribute('inert');
}

/**
 * Calls `onChange` when nodes come or go in `host`, or in a shadow root around the focused element.
 * Firefox and WebKit fire no event when that element is removed. Returns the undo.
 */
function watchRemovals(host: HTMLElement, onChange: () => void): () => void {
  const changes = new MutationObserver(onChange);
  let stopListening: (() => void) | undefined;
  const stop = (): void => {
    changes.disconnect();
    stopListening?.();
  };
  const followFocus = (): void => {
    stop();
    const trees = [
      host,
      ...ancestors(activeElement()).filter((node) => node instanceof ShadowRoot),
    ];
    for (const tree of trees) changes.observe(tree, { childList: true, subtree: true });
    // A move within a shadow tree is not seen from outside that tree.
    stopListening = undoAll(...trees.map((tree) => listen(tree, 'focusin', followFocus)));
  };
  followFocus();
  return stop;
}

/**
 * Keeps focus in a modal that has just opened: shuts it out of the modals below, and takes it back
 * when it falls to the page, as it does on a removal. Returns the undo.
 */
export function recoverFocus(host: HTMLElement, surface: HTMLElement): () => void {
  const ours = openLayers().flatMap((layer) => (layer.modal ? [layer.surface] : []));
  for (const dialog of [...ours, ...document.querySelectorAll('dialog:modal')]) {
    if (dialog !== surface) refreshInertness(dialog);
  }
  // The stack does not know of a native dialog that opens above, but that takes focus.
  const onFocusOut = (): void => {
    refreshInertness(surface);
  };
  // A frame later, so that whoever has removed the focused element can choose a better place first.
  const check = (): void => {
    requestAnimationFrame(() => {
      if (topModal()?.host === host && activeElement() === document.body) surface.focus();
    });
  };
  return undoAll(
    listen(host, 'focusout', check),
    listen(surface, 'focusout', onFocusOut),
    watchRemovals(host, check),
  );
}

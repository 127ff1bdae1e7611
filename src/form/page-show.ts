import { shared, undoAll } from '../dom/events.js';

const callbacks = new Set<() => void>();

const watch = /* @__PURE__ */ shared((top: Window) => {
  const onShow = (): void => {
    for (const callback of callbacks) callback();
  };
  // Ahead of the page's listeners, which may read a form.
  top.addEventListener('pageshow', onShow, true);
  return () => {
    top.removeEventListener('pageshow', onShow, true);
  };
});

/** Calls back once the browser has restored the page's forms. Returns what stops that. */
export function onPageShow(callback: () => void): () => void {
  callbacks.add(callback);
  return undoAll(watch(window), () => callbacks.delete(callback));
}

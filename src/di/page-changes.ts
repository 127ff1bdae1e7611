/** Tells consumers of what happens on the page, and keeps none of them alive. */
import { member, PROVIDER } from './protocol.js';

/** Is called with a provider's announcement, or with nothing if its element may have come or gone. */
export type Listener = WeakRef<(announcement?: Event) => void>;

const onPage = new Set<Listener>();
/** Those of plain elements that are off the page, and may come back. */
const offPage = new Set<Listener>();
let observer: MutationObserver | undefined;

function tell(listeners: Set<Listener>, announcement?: Event): void {
  for (const listener of [...listeners]) {
    const callback = listener.deref();
    if (callback) callback(announcement);
    else listeners.delete(listener);
  }
}

function onProvider(announcement: Event): void {
  tell(onPage, announcement);
}

function onMutation(records: MutationRecord[]): void {
  tell(offPage);
  if (records.some(({ removedNodes }) => removedNodes.length)) tell(onPage);
  if (!onPage.size && !offPage.size) observer?.disconnect();
}

export function enter(listener: Listener): void {
  onPage.add(listener);
  offPage.delete(listener);
  // Capturing, since providers may stop an announcement on its way out.
  document.addEventListener(PROVIDER, onProvider, true);
}

export function leave(listener: Listener, mayReturnUnannounced: boolean): void {
  onPage.delete(listener);
  if (mayReturnUnannounced) offPage.add(listener);
  if (!onPage.size) document.removeEventListener(PROVIDER, onProvider, true);
}

/** A plain element does not say when it comes or goes, so the trees around it are watched. */
export function watchAround(node: Node | undefined): void {
  const root = node ? member(node, 'getRootNode').call(node) : document;
  observer ??= new MutationObserver(onMutation);
  observer.observe(root, { childList: true, subtree: true });
  if (root !== document) watchAround(root instanceof ShadowRoot ? root.host : undefined);
}

/** Tells a user who presses a button again, while its dialog loads, from a program that opens two. */
import { isThenable } from '../async/latest-task.js';
import { hasPage } from '../dom/page.js';
import { matches, unshadowed } from '../dom/unshadowed.js';
import type { DialogOptions, DialogRef } from './ref.js';

/** A click or a key. */
interface Press {
  control: WeakRef<EventTarget>;
  /** The key, unless it is one that clicks. */
  key: string;
  isDouble: boolean;
}

interface Request {
  content: unknown;
  dialog: DialogRef;
  press: Press | undefined;
  /** Whether the script that made it is still running. */
  isFresh: boolean;
}

const CONTROL = 'button,a,input,summary,[role],[tabindex]';

let latest: Press | undefined;

function notePress(event: Event): void {
  const { key = '', detail, repeat } = event as Partial<KeyboardEvent>;
  const path = event.composedPath();
  latest = {
    control: new WeakRef(path.find((node) => matches(node, CONTROL)) ?? (path[0] as EventTarget)),
    key: key === 'Enter' || key === ' ' ? '' : key,
    isDouble: !!repeat || Number(detail) > 1,
  };
}

/** It has to listen ahead of the first `open()`: a listener in a shadow root has no `window.event`. */
export function watchPresses(): void {
  if (!hasPage()) return;
  for (const type of ['click', 'keydown', 'contextmenu']) addEventListener(type, notePress, true);
}

/** An inline loader is a new function on each call, and `import()` gives a new promise. */
function isSameContent(one: unknown, other: unknown): boolean {
  if (typeof one === 'function') return String(one) === String(other);
  return one === other || (isThenable(one) && isThenable(other));
}

/** The dialogs of one service whose content had to load. */
export class PendingOpens {
  readonly #requests = new Set<Request>();

  add(content: unknown, dialog: DialogRef): void {
    const request = { content, dialog, press: latest, isFresh: true };
    queueMicrotask(() => (request.isFresh = false));
    this.#requests.add(request);
    dialog.signal.addEventListener('abort', () => this.#requests.delete(request));
  }

  /** Whether the user has asked for `content` once more, with the same control. */
  isRepeat(content: unknown, { label, model }: DialogOptions): boolean {
    const now = latest;
    return [...this.#requests].some(({ content: first, dialog, press, isFresh }) => {
      if (dialog.content || !press || !now || !isSameContent(first, content)) return false;
      const control = now.control.deref();
      if (press.control.deref() !== control || press.key !== now.key) return false;
      // A model that is an object is most often made anew for each call.
      const isAlike =
        dialog.options.label === label && (typeof model === 'object' || dialog.model === model);
      if (press !== now) return now.isDouble || isAlike;
      // A listener that awaits something first gets here twice, after both clicks.
      return (
        now.isDouble &&
        isAlike &&
        !isFresh &&
        !!unshadowed(control as Node | undefined)?.isConnected
      );
    });
  }
}

import { create } from '../../element/register.js';
import { rewrite } from './internal.js';
import { openToasts, type ToastPlacement } from './pile.js';
import { joinQueue, queuedToasts } from './queue.js';
import { DURATION_WITH_ACTION, SashToast, type ToastVariant } from './toast.js';

export interface ToastAction {
  /** The text of the button. */
  label: string;
  /** Called when it is pressed. The toast then closes, unless this has updated it by its `id`. */
  onClick?: () => void;
}

export interface ToastOptions {
  /**
   * Updates the toast that was given this id, if it is shown or waiting. Options that are left out
   * go back to their defaults, except for `placement`.
   */
  id?: string | number;
  variant?: ToastVariant;
  /** Milliseconds that it stays: 5,000, or 10,000 with an action. `0` is until it is closed. */
  duration?: number;
  action?: ToastAction;
  /** Its place on the screen. By default that is `--sash-toast-placement`, or else `bottom`. */
  placement?: ToastPlacement;
  /** Shows a spinner, and stays until it is updated or closed. */
  pending?: boolean;
}

/** A message, alone or with options of its own. */
export type ToastContent = string | Node | (Omit<ToastOptions, 'id'> & { message: string | Node });

/** What to say of an outcome, or a function that works that out. With nothing, the toast closes. */
export type ToastOutcome<Value> =
  | ToastContent
  | ((value: Value) => ToastContent | undefined | PromiseLike<ToastContent | undefined>);

export interface ToastPromiseOptions<Result> extends Pick<
  ToastOptions,
  'id' | 'duration' | 'placement'
> {
  /** Shown with a spinner until the promise settles. */
  pending: ToastContent;
  /** Shown as `success`, unless the user has closed the pending toast. */
  done?: ToastOutcome<Result>;
  /** Shown as `danger`, also if the user has closed the pending toast. */
  failed?: ToastOutcome<unknown>;
}

/** An `id` as text, or a symbol for a toast that only its maker may update. */
type Key = string | symbol;

/** What the latest call for each toast has asked for. */
const calls = new WeakMap<Element, { key: Key; action: ToastAction | undefined }>();
/** By key, the promise whose outcome the toast is waiting for. */
const latestPromises = new Map<Key, object>();

const keyOf = (id: ToastOptions['id'] | null): Key => id?.toString() ?? Symbol();

/** An open toast in the markup answers to its own `id`. */
function find(key: Key): SashToast | undefined {
  const all = [...queuedToasts(), ...openToasts().map(({ host }) => host)] as SashToast[];
  return all.find((each) => calls.get(each)?.key === key || (!!key && each.id === key));
}

function onAction(event: Event): void {
  const element = event.currentTarget as Element;
  const call = calls.get(element);
  call?.action?.onClick?.();
  if (calls.get(element) !== call) event.preventDefault();
}

function show(key: Key, message: string | Node, options: ToastOptions): SashToast {
  const { variant, action, pending, duration = action && DURATION_WITH_ACTION } = options;
  if (action && !action.label) {
    throw new TypeError('toast(): an action needs a label, as in { label: "Undo", onClick }');
  }
  const existing = find(key);
  const element = existing ?? create(SashToast);
  if (options.placement) element.placement = options.placement;
  Object.assign(element, { variant, duration, pending, action: action?.label });
  calls.set(element, { key, action });
  element.addEventListener('action', onAction);
  if (existing) element[rewrite](message);
  else {
    element.append(message);
    joinQueue(element);
  }
  return element;
}

function showContent(key: Key, content: ToastContent, defaults: ToastOptions): SashToast {
  return typeof content === 'object' && !(content instanceof Node) && 'message' in content
    ? show(key, content.message, { ...defaults, ...content })
    : show(key, content, defaults);
}

/** Shows a message, and returns its element. A string is shown as text, never as markup. */
export function toast(message: string | Node, options: ToastOptions = {}): SashToast {
  return show(keyOf(options.id), message, options);
}

/**
 * Shows one toast that follows `work` from pending to done or failed. Returns the promise, whose
 * rejection counts as handled. A later call with the same `id` takes the toast over.
 */
function followPromise<Result>(
  work: PromiseLike<Result> | (() => PromiseLike<Result> | Result),
  messages: ToastPromiseOptions<Result>,
): Promise<Result> {
  const { pending, done, failed, ...options } = messages;
  if (!pending) {
    throw new TypeError('toast.promise(): give it texts, as in { pending, done, failed }');
  }
  const key = keyOf(options.id);
  const call = {};
  showContent(key, pending, { ...options, pending: true });
  latestPromises.set(key, call);

  async function tell<Value>(
    outcome: ToastOutcome<Value> | undefined,
    value: Value,
    variant: ToastVariant,
  ): Promise<void> {
    const isLatest = (): boolean => latestPromises.get(key) === call;
    try {
      const content = typeof outcome === 'function' ? await outcome(value) : outcome;
      if (!isLatest()) return;
      if (!content) find(key)?.close();
      // Whoever closed it expects the work to succeed, and has to learn if it did not.
      else if (variant === 'danger' || find(key))
        showContent(key, content, { ...options, variant });
    } catch (error) {
      console.error('toast.promise() could not show the outcome:', error);
      if (isLatest()) find(key)?.close();
    } finally {
      if (isLatest()) latestPromises.delete(key);
    }
  }

  const start = async (run: () => PromiseLike<Result> | Result): Promise<Result> => run();
  const promise = typeof work === 'function' ? start(work) : Promise.resolve(work);
  promise.then(
    (result) => tell(done, result, 'success'),
    (error: unknown) => tell(failed, error, 'danger'),
  );
  return promise;
}

toast.promise = followPromise;

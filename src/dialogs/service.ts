import { Container } from '../di/container.js';
import { currentContainer } from '../di/injecting.js';
import { send } from '../di/protocol.js';
import { whenBodyExists } from '../dom/page.js';
import { CLOSED_BY } from '../overlay/layers.js';
import {
  makeContent,
  type DialogContent,
  type ModelOf,
  type ResultOf,
  type Template,
} from './content.js';
import { modalHost } from './hosts/modal.js';
import { fail } from './internal.js';
import { quietHosts, tellOfLoading } from './loading.js';
import {
  messageElement,
  promptField,
  type Message,
  type MessageOptions,
  type PromptOptions,
} from './messages.js';
import { recordOpening } from './opened-by-view.js';
import type { DialogHost, DialogOptions, DialogRef } from './ref.js';
import { PendingOpens, watchPresses } from './repeated-open.js';
import { serveRouters } from './routed.js';
import { Session } from './session.js';

/** The options of `open()`. They need a `model` if the content cannot do without one. */
type OptionsFor<Model, Result> = undefined extends Model
  ? [options?: DialogOptions<Model, Result>]
  : [options: DialogOptions<Model, Result> & { model: Model }];

const MOST_WAITING = 1000;

function checkOptions({ host, timeout = 0, closedBy = 'any' }: DialogOptions): void {
  const need = (condition: boolean, what: string): void => {
    if (!condition) throw new TypeError(`dialogs.open(): ${what}`);
  };
  need(!host || typeof host === 'function', 'host must be a function, such as asDrawer() returns');
  need(timeout >= 0, 'timeout must be a number of milliseconds');
  need(CLOSED_BY.includes(closedBy), `closedBy must be one of ${CLOSED_BY.join(', ')}`);
}

/** Opens dialogs, and keeps track of them. */
export class DialogService {
  readonly #container: Container | undefined;
  #ownContainer: Container | undefined;
  /** In the order of opening, until they are off the page. Each with its start, while it waits. */
  readonly #sessions = new Map<Session, (() => void) | undefined>();
  readonly #pending = new PendingOpens();

  /**
   * Each dialog's container is a child of `container`. The default is the one that is making the
   * service, or else the one that is provided to the page's body when a dialog opens.
   */
  constructor(container: Container | undefined = currentContainer()) {
    this.#container = container;
    serveRouters(this);
    watchPresses();
  }

  /** The open dialogs, the oldest first. Those that wait in the queue are not among them. */
  get active(): DialogRef[] {
    return [...this.#sessions]
      .filter(([{ ref }, start]) => !start && !ref.signal.aborted)
      .map(([{ ref }]) => ref);
  }

  /** Opens a template. Its model and result have the types that you give. */
  open<Model = unknown, Result = unknown>(
    content: Template | ((dialog: DialogRef<Model, Result>) => Template),
    options?: DialogOptions<Model, Result>,
  ): DialogRef<Model, Result>;
  /** Opens an element. Its model and result have the types that its `dialog` property declares. */
  open<Content extends DialogContent>(
    content: Content,
    ...options: OptionsFor<ModelOf<Content>, ResultOf<Content>>
  ): DialogRef<ModelOf<Content>, ResultOf<Content>>;
  open(content: unknown, options: DialogOptions = {}): DialogRef {
    if (options.queue && [...this.#sessions.values()].filter(Boolean).length >= MOST_WAITING)
      throw new RangeError('dialogs.open(): 1,000 dialogs are waiting already');
    const parent = options.container ?? this.#parent();
    const session = new Session(options, parent);
    const { ref } = session;
    recordOpening(ref, parent);
    // A promise that fails while its dialog is in the queue is not an unhandled one.
    if (content instanceof Promise) content.catch(() => undefined);

    const start = (): void => {
      this.#sessions.set(session, undefined);
      whenBodyExists(() => {
        this.#show(session, content);
      });
    };

    this.#sessions.set(session, start);
    void session.gone.then(() => {
      this.#sessions.delete(session);
      this.#advanceQueue();
    });
    if (options.signal?.aborted) ref.abort();
    else if (this.#pending.isRepeat(content, options)) ref.abort('duplicate');
    else if (options.queue) this.#advanceQueue();
    else start();
    return ref;
  }

  /** Shows a message, and resolves when the user has seen it. */
  async alert(message: Message, options: MessageOptions = {}): Promise<void> {
    await this.#ask(() => messageElement(message), { cancelLabel: '', ...options });
  }

  /** Asks a question, and resolves to whether the user pressed OK. */
  async confirm(message: Message, options: MessageOptions = {}): Promise<boolean> {
    return (await this.#ask(() => messageElement(message), options)).ok;
  }

  /** Asks for a text, and resolves to it or to `null`. A string for `options` is its first value. */
  async prompt(message: string, options: PromptOptions | string = {}): Promise<string | null> {
    const given = typeof options === 'string' ? { value: options } : options;
    const result = await this.#ask((dialog) => promptField(message, given, dialog), {
      role: 'dialog',
      ...given,
    });
    return result.ok ? result.value : null;
  }

  /** Closes the open dialogs and those that wait, without asking. Resolves when all are gone. */
  async cancelAll(): Promise<void> {
    const sessions = [...this.#sessions.keys()].reverse();
    for (const { ref } of sessions) ref.abort('cancel');
    await Promise.all(sessions.map(({ gone }) => gone));
  }

  #show(session: Session, content: unknown): void {
    const { ref } = session;
    const { host = modalHost, providers } = ref.options;
    let removeNotice: (() => void) | undefined;
    try {
      checkOptions(ref.options);
      ref.container.register(DialogService, { useValue: this });
      providers?.(ref.container);
      makeContent(content, ref, (element) => {
        removeNotice?.();
        session.present(element, host);
      });
      if (ref.content || ref.signal.aborted) return;
      removeNotice = tellOfLoading(ref);
      this.#pending.add(content, ref);
    } catch (error) {
      ref[fail](error);
    }
  }

  #ask<Result>(
    content: (dialog: DialogRef<never, Result>) => HTMLElement,
    options: MessageOptions<Result>,
  ): DialogRef<never, Result>['closed'] {
    return this.open(content, {
      role: 'alertdialog',
      size: 'small',
      ...options,
      footer: true,
    }).closed;
  }

  #parent(): Container {
    let found = this.#container;
    const body = document.body as HTMLElement | null;
    if (!found) send(body ?? document, Container, (container) => (found = container as Container));
    return found ?? (this.#ownContainer ??= new Container());
  }

  #advanceQueue(): void {
    const sessions = [...this.#sessions];
    if (sessions.some(([session, start]) => !start && (session.modal || session.ref.options.queue)))
      return;
    const [, startNext] = sessions.find(([{ ref }, start]) => start && !ref.signal.aborted) ?? [];
    startNext?.();
  }
}

/** The ready service. */
export const dialogs = /* @__PURE__ */ new DialogService();

/**
 * For a built-in host: lets routers use the ready service, in case the application names no other.
 * One that `isQuiet` shows nothing while its content loads.
 */
export function routable(host: DialogHost, { isQuiet = false } = {}): DialogHost {
  if (isQuiet) quietHosts.add(host);
  serveRouters(dialogs);
  return host;
}

/** The life of one dialog: its scope, its content in a host, and their end. It needs no Lit. */
import { Countdown } from '../async/countdown.js';
import type { Container } from '../di/container.js';
import { provide } from '../di/provide.js';
import { ancestors, contains } from '../dom/composed-tree.js';
import { listen } from '../dom/events.js';
import { watchMutations } from '../dom/mutations.js';
import { unshadowed } from '../dom/unshadowed.js';
import { suppressSecondClick } from './double-click.js';
import { submitFromForms } from './forms.js';
import { fail, setContent, watchWaiting } from './internal.js';
import {
  DialogRef,
  type DialogFrame,
  type DialogHost,
  type DialogOptions,
  type Presenter,
} from './ref.js';
import type { DialogState } from './state.js';

/** Milliseconds that a host gets for its exit, so that one that never ends cannot stay. */
const LONGEST_EXIT = 2000;

/** Runs a step of the way out. One that fails must not keep the later ones from running. */
async function attempt(step: () => unknown): Promise<void> {
  try {
    await step();
  } catch (error) {
    console.error('A dialog failed while it was closing:', error);
  }
}

/** Made in a container, it runs `action` when that is disposed. */
class OnDispose {
  readonly dispose: () => void;

  constructor(action: () => void) {
    this.dispose = action;
  }
}

export class Session implements Presenter {
  readonly ref: DialogRef;
  /** Resolves once nothing of it is left, and does not count as handling a rejected `closed`. */
  readonly gone: Promise<void>;

  readonly #undos: (() => void)[] = [];
  #frame: DialogFrame | undefined;
  #countdown: Countdown | undefined;
  #isWaitingForRoom = false;
  #markGone!: () => void;

  constructor(options: DialogOptions, parent: Container) {
    const scope = parent.child();
    const ref = new DialogRef(options, scope, this);
    this.ref = ref;
    this.gone = new Promise((resolve) => (this.#markGone = resolve));
    const abort = (): void => {
      ref.abort();
    };
    scope.register(DialogRef, { useValue: ref });
    // It closes with the scope that it was opened from.
    scope.create(OnDispose, abort);
    if (options.signal) this.#undos.push(listen(options.signal, 'abort', abort));
  }

  get modal(): boolean {
    return !!this.#frame?.modal;
  }

  /** Puts `content` on the page. It may throw. */
  present(content: HTMLElement, host: DialogHost): void {
    const { ref } = this;
    const isOver = (): boolean => ref.signal.aborted;
    if (isOver()) return;
    ref[setContent](content);
    Object.assign(unshadowed(content), { dialog: ref });
    this.#undos.push(provide(content, ref.container));

    const frame = host(content, ref) as DialogFrame | undefined;
    if (!(frame?.element instanceof Element)) {
      throw new TypeError('A dialog host must return { element }, with the content inside it');
    }
    const { element } = frame;
    // First, so that it is removed if the rest fails: the host may have put it on the page already.
    this.#frame = frame;
    element.classList.add(...(ref.options.className?.match(/\S+/g) ?? []));
    frame.update?.();
    // The content may close the dialog as soon as it is connected.
    if (!element.isConnected && !isOver()) document.body.append(element);
    if (isOver()) return;
    this.#undos.push(submitFromForms(content, ref), suppressSecondClick(element));
    this.#watchRemoval(content, element);
    this.#startTimeout(frame);
    // An async `show` that fails ends the dialog as one that throws does.
    if (!isOver()) Promise.resolve(frame.show?.()).catch(ref[fail].bind(ref));
  }

  changed(key: keyof DialogState | 'secondsLeft'): void {
    const { ref } = this;
    if (ref.signal.aborted) return;
    this.#countdown?.setPaused(ref.busy || this.#isWaitingForRoom);
    try {
      this.#frame?.update?.();
    } catch (error) {
      console.error('A dialog host failed to update:', error);
    }
    // Content that sets a new footer template in each of its updates would render for ever.
    if (key !== 'footer')
      unshadowed(ref.content as { requestUpdate?(): void } | undefined)?.requestUpdate?.();
  }

  async end(): Promise<void> {
    let timer: number | undefined;
    await Promise.race([
      attempt(() => this.#frame?.hide?.()),
      new Promise((resolve) => (timer = setTimeout(resolve, LONGEST_EXIT))),
    ]);
    clearTimeout(timer);
    this.#frame?.element.remove();
    // An element that was handed in can be opened again, and may have been already.
    const content = unshadowed(this.ref.content as (HTMLElement & { dialog: unknown }) | undefined);
    if (content?.dialog === this.ref) content.remove();
    this.#countdown?.stop();
    for (const undo of this.#undos) undo();
    await attempt(() => {
      this.ref.container.dispose();
    });
    this.#markGone();
  }

  #watchRemoval(content: HTMLElement, frame: HTMLElement): void {
    let wasInPlace = false;
    const check = (): void => {
      // A host may connect its content late.
      const isInPlace = contains(frame, content);
      wasInPlace ||= isInPlace;
      if (!frame.isConnected || (wasInPlace && !isInPlace)) this.ref.abort('removed');
    };
    const roots = new Set(
      [...ancestors(content), ...ancestors(frame)].map((node) => unshadowed(node).getRootNode()),
    );
    for (const root of roots) this.#undos.push(watchMutations(root, check));
    check();
  }

  #startTimeout(frame: DialogFrame): void {
    const { ref } = this;
    const { timeout } = ref.options;
    if (!timeout || timeout === Infinity) return;
    const show = (seconds?: number): void => {
      ref.secondsLeft = seconds;
      this.changed('secondsLeft');
    };
    const countdown = new Countdown(timeout, {
      onSecond: show,
      onEnd() {
        void ref.cancel('timeout');
        show();
      },
    });
    countdown.setPaused(ref.busy);
    this.#countdown = countdown;
    frame[watchWaiting]?.((isWaiting) => {
      this.#isWaitingForRoom = isWaiting;
      countdown.setPaused(ref.busy || isWaiting);
    });
  }
}

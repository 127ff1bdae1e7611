/** The handle of one dialog, with the options that it is made from and the host that it is given to. */
import type { Container } from '../di/container.js';
import { unshadowed } from '../dom/unshadowed.js';
import { submitQuietly } from '../form-builder/internal.js';
import { errorText, localize } from '../i18n/localize.js';
import * as strings from '../i18n/strings.js';
import type { ClosedBy } from '../overlay/layers.js';
import { Busy } from './busy.js';
import { CloseCheck } from './close-check.js';
import { builtFormIn, reportInvalid } from './forms.js';
import {
  fail,
  holdBusy,
  isCancelling,
  isOverdue,
  leaveRoute,
  onlyChecks,
  setContent,
  submitWith,
  watchWaiting,
} from './internal.js';
import type { DialogResult, DialogState } from './state.js';

/** One of three widths, or any CSS length. */
export type DialogSize = 'small' | 'medium' | 'large' | (string & Record<never, never>);

export interface DialogOptions<Model = unknown, Result = unknown> extends Partial<
  DialogState<Result>
> {
  /** The content reads it as `dialog.model`. */
  model?: Model;
  /** Where it is shown. The default is `asModal()`. */
  host?: DialogHost;
  /** The parent of its container, in place of the service's. */
  container?: Container;
  /** Registers in its container, before the content is made. */
  providers?: (scope: Container) => unknown;
  /** Waits until the modal and queued dialogs before it have closed. */
  queue?: boolean;
  /** Milliseconds after which it is cancelled. The user sees them count down. */
  timeout?: number;
  /** Closes it, whatever `canClose` would say. */
  signal?: AbortSignal;
  /** Stays open when a router leaves the view that opened it. A toast does by default. */
  keepOpen?: boolean;
  /** What dismisses it: `any` is Escape or an outside press, and `closerequest` is Escape alone. */
  closedBy?: ClosedBy;
  /** Makes its fields read-only while you set `busy`, as they are while an OK waits for `canClose`. */
  lockWhileBusy?: boolean;
  /** Classes for the host's element. */
  className?: string;
  size?: DialogSize;
  /** `alertdialog` has a screen reader read the content out at once. */
  role?: 'dialog' | 'alertdialog';
}

/** What a host has put around one dialog's content. */
export interface DialogFrame {
  /** The outermost element. It is put in the body unless it is connected, and removed at the end. */
  element: HTMLElement;
  /** Whether queued dialogs wait for it. */
  modal?: boolean;
  /** Called once `element` is connected. */
  show?(): unknown;
  /** Called before `show`, and whenever the ref's state has changed. */
  update?(): void;
  /** Called when the dialog has closed. It may return a promise for its exit animation. */
  hide?(): unknown;
  /** @internal Reports whether it is waiting for room on the screen, which pauses `timeout`. */
  [watchWaiting]?(report: (isWaiting: boolean) => void): void;
}

/** Puts `content` inside an element of its own. It reports what the user does to `dialog`. */
export type DialogHost = (content: HTMLElement, dialog: DialogRef) => DialogFrame;

/** The side of a dialog that puts it on the page and takes it off again. */
export interface Presenter {
  changed(key: keyof DialogState | 'secondsLeft'): void;
  /** Resolves once nothing of it is left. Never rejects. */
  end(): Promise<void>;
}

/** What has the language of a dialog, which is the page's until it is on it. */
const languageSourceOf = ({ content }: Pick<DialogRef, 'content'>): Element =>
  content && unshadowed(content).isConnected ? content : document.documentElement;

/** The state that a host shows, with its defaults. */
const defaultsOf = (
  dialog: Pick<DialogRef, 'content'>,
): Omit<DialogState, 'getValue' | 'canClose'> => ({
  label: '',
  busy: false,
  okDisabled: false,
  error: '',
  footer: false,
  okLabel: localize(languageSourceOf(dialog), strings.ok),
  cancelLabel: localize(languageSourceOf(dialog), strings.cancel),
  variant: 'default',
});

/** One dialog, as its content and its opener see it. `DialogState` describes what they can set. */
export class DialogRef<Model = unknown, Result = unknown> implements DialogState<Result> {
  /** Only a dialog's own container has one. */
  static readonly needsProvider = true;

  declare label: string;
  declare busy: boolean;
  declare okDisabled: boolean;
  declare error: string;
  declare footer: DialogState['footer'];
  declare okLabel: string;
  declare cancelLabel: string;
  declare variant: DialogState['variant'];
  getValue: DialogState<Result>['getValue'];
  canClose: DialogState<Result>['canClose'];

  readonly model: Model;
  readonly options: Readonly<DialogOptions<Model, Result>>;
  /** Its own scope, which is disposed when it has closed. */
  readonly container: Container;
  /** Settles once it is off the page. It rejects if the content could not be loaded or made. */
  readonly closed: Promise<DialogResult<Result>>;

  /** The content's element, once it has been made. */
  content: HTMLElement | undefined;
  /** What is left of its `timeout`. */
  secondsLeft: number | undefined;

  /** @internal A routed dialog's last guard. `isStuck` is for when an earlier call has not answered. */
  [leaveRoute]?: (how: { isStuck: boolean; isOk: boolean }) => Promise<boolean>;

  readonly #presenter: Presenter;
  readonly #busy = new Busy(
    () => this.content,
    () => {
      this.#presenter.changed('busy');
    },
  );
  readonly #ended = new AbortController();
  #settle!: (outcome: Promise<DialogResult<Result>>) => void;
  #check: CloseCheck | undefined;
  #isCheckingOk = false;
  /** What the guard that is being asked does. */
  #step: 'check' | 'save' | 'route' = 'save';
  #isHeld = false;

  /** @internal */
  constructor(options: DialogOptions<Model, Result>, container: Container, presenter: Presenter) {
    this.options = options;
    this.model = options.model as Model;
    this.getValue = options.getValue;
    this.canClose = options.canClose;
    this.container = container;
    this.#presenter = presenter;
    this.closed = new Promise((resolve) => (this.#settle = resolve));

    for (const key of Object.keys(defaultsOf(this)) as (keyof ReturnType<typeof defaultsOf>)[]) {
      let given: unknown = options[key];
      const value = (): unknown => given ?? defaultsOf(this)[key];
      Object.defineProperty(this, key, {
        enumerable: true,
        get: () => (key === 'busy' && (this.#isHeld || this.#check?.waiting) ? true : value()),
        set: (next: unknown) => {
          const before = value();
          given = next;
          if (key === 'busy') this.#updateBusy();
          if (value() !== before) presenter.changed(key);
        },
      });
    }
  }

  /** Aborts when it closes. Pass it to the content's requests and listeners. */
  get signal(): AbortSignal {
    return this.#ended.signal;
  }

  /** Whether the user can cancel it now. Not while it is busy, unless that has lasted 10 seconds. */
  get canDismiss(): boolean {
    return !this.busy || this.#busy.isOverdue;
  }

  /** @internal Whether it has been busy for so long that the user may give up. */
  get [isOverdue](): boolean {
    return this.#busy.isOverdue;
  }

  /** @internal Whether a guard is being asked about a cancellation. */
  get [isCancelling](): boolean {
    return this.#check?.waiting ? !this.#isCheckingOk : this.#isHeld;
  }

  /** Closes it with a value, if `canClose` agrees. Resolves to whether this call closed it. */
  ok(value: Result): Promise<boolean> {
    return this.#request({ ok: true, value });
  }

  /** Closes it without a value, if `canClose` agrees. Resolves to whether this call closed it. */
  cancel(reason = 'cancel'): Promise<boolean> {
    // As a listener, it is passed an event.
    return this.#request({ ok: false, reason: typeof reason === 'string' ? reason : 'cancel' });
  }

  /** Does what the standard OK does: validates the content's fields, and answers with its value. */
  submit(): Promise<boolean> {
    const form = this.#acceptsOk && builtFormIn(this.content as HTMLElement);
    if (!form) return this[submitWith](undefined);
    return form[submitQuietly]().then((value) => !!value && this[submitWith](undefined, value));
  }

  /** For hosts: does what Escape does, which is to cancel it unless it is busy. */
  dismiss(): Promise<boolean> {
    return this.canDismiss ? this.cancel('dismiss') : Promise.resolve(false);
  }

  /** Closes it at once, and does not ask `canClose`. */
  abort(reason = 'abort'): void {
    this.#end(() => ({ ok: false, reason }));
  }

  /** @internal `submitter` is the button that submitted a form, and `built` a `sash-form`'s value. */
  [submitWith](submitter: HTMLElement | null | undefined, built?: object): Promise<boolean> {
    const content = this.content as HTMLElement;
    if (!this.#acceptsOk) return Promise.resolve(false);
    // A form that was submitted has been validated by its own rules.
    const invalid = submitter === undefined && reportInvalid(content);
    if (invalid) {
      // A field that is out of sight cannot show its message.
      this.error = invalid.checkVisibility() ? '' : (invalid.validationMessage ?? '');
      return Promise.resolve(false);
    }
    try {
      const holder = unshadowed(content);
      const own: unknown = 'value' in holder ? holder.value : built;
      const fallback = submitter?.getAttribute('value') ?? own;
      return this.ok(this.getValue ? this.getValue() : (fallback as Result));
    } catch (error) {
      this.error = errorText(languageSourceOf(this), error);
      return Promise.resolve(false);
    }
  }

  /** @internal */
  [setContent](content: HTMLElement): void {
    this.content = content;
    this.#updateBusy();
  }

  /** @internal Makes it busy on behalf of a router's guard, and leaves the application's `busy` alone. */
  [holdBusy](isHeld: boolean): void {
    this.#isHeld = isHeld;
    this.#busyChanged();
  }

  /** @internal Closes it, and rejects `closed`. */
  [fail](error: unknown): void {
    this.#end(() => {
      throw error;
    });
  }

  get #acceptsOk(): boolean {
    return !!this.content && !this.signal.aborted && !this.busy && !this.okDisabled;
  }

  #request(result: DialogResult<Result>): Promise<boolean> {
    const pending = this.#check;
    const givesUp = !!pending && this.#busy.isOverdue && !result.ok;
    if ((pending && !givesUp) || this.signal.aborted) return Promise.resolve(false);

    const isStuck = givesUp && this.#step === 'route';
    const leave = (): unknown => {
      this.#step = 'route';
      return this[leaveRoute]?.({ isStuck, isOk: result.ok });
    };
    pending?.callOff();
    this.error = '';
    this.#isCheckingOk = result.ok;
    return new Promise((resolve) => {
      const check = new CloseCheck(this.signal, () => {
        this.#busyChanged();
      });
      this.#check = check;
      check.run([...(givesUp ? [] : this.#guardsOf(result)), leave], (allowed, failure) => {
        const closes = allowed && !this.signal.aborted;
        if (this.#check === check) this.#check = undefined;
        if (closes) this.#end(() => result);
        else if (check.waiting) this.#busyChanged();
        if (failure) this.error = errorText(languageSourceOf(this), failure.error);
        resolve(closes);
      });
    });
  }

  #guardsOf(result: DialogResult<Result>): (() => unknown)[] {
    const content = unshadowed(this.content as Partial<DialogState<Result>> | undefined);
    const askContent = (): unknown => {
      this.#step = content && onlyChecks in content ? 'check' : 'save';
      return content?.canClose?.(result);
    };
    const askOpener = (): unknown => {
      this.#step = 'save';
      return this.canClose?.(result);
    };
    const refuseIfEdited = (): boolean => {
      if (!result.ok || !this.#busy.wasEdited) return true;
      this.#busy.wasEdited = false;
      this.error = localize(languageSourceOf(this), strings.editedWhileSaving);
      return false;
    };
    return [refuseIfEdited, askContent, askOpener, refuseIfEdited];
  }

  #busyChanged(): void {
    this.#updateBusy();
    this.#presenter.changed('busy');
  }

  #updateBusy(): void {
    const isBusy = this.busy && !!this.content && !this.signal.aborted;
    // Any other guard may only be asking "Discard?", and the user types on as soon as they have said no.
    const isSaving = this.#check
      ? this.#isCheckingOk && this.#step !== 'check'
      : !this.#isHeld && !!this.options.lockWhileBusy;
    // The application may show its progress in a dialog that it has made unclosable.
    const hasLimit = !!this.#check || this.#isHeld || this.options.closedBy !== 'none';
    this.#busy.update({ isTimed: isBusy && hasLimit, isLocked: isBusy && isSaving });
  }

  #end(outcome: () => DialogResult<Result>): void {
    if (this.signal.aborted) return;
    this.#ended.abort();
    this.#updateBusy();
    this.#settle(this.#presenter.end().then(outcome));
  }
}

import { defaultAction } from '../dom/events.js';
import { localize } from '../i18n/localize.js';
import * as strings from '../i18n/strings.js';
import type { Judge } from './judge.js';
import { afterLeaving, cause, takeFocusIfFirst } from './validation.js';
import { ValidatorRunner, type Validator } from './validator.js';
import { refusalIn } from './verdict.js';

export interface ValidityOptions<Value> {
  internals(): ElementInternals;
  /** What the validator is given. */
  value(): Value;
  isDisabled(): boolean;
  /** What is wrong, in words. */
  messageOf(judge: Judge): string;
  toggleState(name: string, on: boolean): void;
  /** Renders the control at once, which calls `validate`. */
  refresh(): void;
}

/** Works out whether a control is valid, tells its form, and decides when the user sees the message. */
export class ControlValidity<Value> {
  /** What `setCustomValidity()` was last given. */
  customMessage = '';
  /** Whether an owner, such as `sash-form`, is checking the value. */
  isOwnerChecking = false;

  readonly #host: HTMLElement;
  readonly #options: ValidityOptions<Value>;
  /** Whether messages are due: the user has edited and left it, or tried to submit. */
  #isDue = false;
  #isValid = true;
  /** Whether all that keeps it from being valid is a check that is under way. */
  #isChecking = false;
  /** Whether its removal has aborted a run of the validator. It counts as being checked until `resume()`. */
  #isInterrupted = false;
  #message = '';
  #stopAwaitingLeave: (() => void) | undefined;
  #validator: Validator<Value> | null = null;
  #runner: ValidatorRunner<Value> | undefined;

  constructor(host: HTMLElement, options: ValidityOptions<Value>) {
    this.#host = host;
    this.#options = options;
    host.addEventListener('invalid', this, true);
  }

  get validator(): Validator<Value> | null {
    return this.#validator;
  }

  set validator(validator: Validator<Value> | null) {
    this.#validator = validator;
    this.#runner ??= new ValidatorRunner(this.#options.refresh);
  }

  /** The message that the user is to see now, or `''`. */
  get message(): string {
    return this.#message;
  }

  /** Whether that message tells of a fault, and not of a check that is still in time. */
  get isUserInvalid(): boolean {
    return !!this.#message && (!this.#isChecking || !!this.#runner?.isOverdue);
  }

  /** Call it after each render. Tells whether `message` has changed, which needs another. */
  validate(judge: Judge): boolean {
    const options = this.#options;
    judge.setCustomValidity(this.customMessage);
    this.#runValidator(judge);
    // Its group can disable it, which the browser knows nothing of.
    const isValid =
      judge.validity.valid || (options.isDisabled() && options.internals().willValidate);
    // A control that is barred from validation has flags but no message, and one is required.
    if (!isValid) options.internals().setValidity(judge.validity, options.messageOf(judge) || ' ');
    else if (!this.#isValid) options.internals().setValidity({});
    this.#isValid = isValid;

    const message = this.#isDue && !isValid ? options.messageOf(judge) : '';
    if (message === this.#message) return false;
    this.#message = message;
    options.toggleState('user-invalid', this.isUserInvalid);
    return true;
  }

  /** Has the validator asked again at the next render. */
  forgetVerdict(): void {
    this.#runner?.check(null, this.#options.value());
  }

  /** The user has changed the value. Messages are due once they leave the control. */
  edited(): void {
    if (this.#isDue) return;
    this.#stopAwaitingLeave ??= afterLeaving(this.#host, () => {
      this.showMessages();
    });
  }

  /** Makes messages due now. */
  showMessages(): void {
    this.#forgetEdit();
    this.#isDue = true;
    this.#options.refresh();
  }

  /** The control has left the page. Unless it is only being moved, it stops waiting for an answer. */
  disconnected(): void {
    this.#forgetEdit();
    if (!this.#runner?.isRunning) return;
    queueMicrotask(() => {
      if (this.#host.isConnected || !this.#runner?.isRunning) return;
      this.#isInterrupted = true;
      this.forgetVerdict();
    });
  }

  /** The control is in use. Tells whether it needs a render, to ask what its removal has aborted. */
  resume(): boolean {
    const wasInterrupted = this.#isInterrupted;
    this.#isInterrupted = false;
    return wasInterrupted;
  }

  reset(): void {
    this.#forgetEdit();
    this.#isDue = false;
  }

  /** Takes `invalid`. Our message takes the place of the browser's bubble. */
  handleEvent(event: Event): void {
    if (event.target !== this.#host) return;
    // To submit again is how the user tries again.
    if (this.#isInterrupted || (cause !== 'check' && this.#runner?.isOverdue)) this.#askAgain();
    if (cause === 'check') return;
    defaultAction(event, () => {
      event.preventDefault();
      this.showMessages();
      takeFocusIfFirst(this.#host, this.#options.internals().form);
    });
  }

  #runValidator(judge: Judge): void {
    const runner = this.#runner;
    if (!runner && !this.isOwnerChecking && !this.#isChecking) return;
    // A value that is wrong already is not worth a request.
    const isOpen = judge.validity.valid && judge.willValidate;
    runner?.check(isOpen && !this.#isInterrupted ? this.#validator : null, this.#options.value());
    this.#isChecking = isOpen && (this.isOwnerChecking || this.#isInterrupted || !!runner?.pending);
    if (isOpen) judge.setCustomValidity(this.#validatorMessage());
    this.#options.toggleState('validating', this.#isChecking);
  }

  #validatorMessage(): string {
    const [host, runner] = [this.#host, this.#runner];
    if (!this.#isChecking) return refusalIn(host, runner?.verdict);
    return localize(host, runner?.isOverdue ? strings.checkOverdue : strings.checking);
  }

  #askAgain(): void {
    this.forgetVerdict();
    this.#options.refresh();
  }

  #forgetEdit(): void {
    this.#stopAwaitingLeave?.();
    this.#stopAwaitingLeave = undefined;
  }
}

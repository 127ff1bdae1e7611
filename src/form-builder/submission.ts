import type { FormValues } from './field.js';

export interface SubmitRequest {
  /** Whether the values have to be valid. */
  readonly isChecked: boolean;
  /** Whether it gives way to a submit that is waiting already, rather than take its place. */
  readonly yields?: boolean;
  /** Gets the values if the submit goes through. */
  send(values: FormValues): void;
  /** Is called if it does not. */
  drop?(): void;
}

export interface SubmissionHost {
  /** Whether the form takes a submit at all. */
  isOpen(): boolean;
  /** Whether a check or a control has yet to arrive. */
  isPending(): boolean;
  /**
   * Gives what has failed or is overdue another try, and ends the typing in each field. Returns the
   * fields that have yet to find out what their text stands for, and will call `onFinish`.
   */
  prepare(onFinish: (name: string, isFinished: boolean) => void): string[];
  /** Brings the form up to date at once. */
  refresh(): void;
  reportValidity(): boolean;
  send(request: SubmitRequest): void;
}

/** Takes a submit from its request to its event, and holds it while anything is pending. */
export class Submission {
  readonly #form: SubmissionHost;
  #waiting: { request: SubmitRequest; unfinished: Set<string> } | undefined;
  #isSending = false;

  constructor(form: SubmissionHost) {
    this.#form = form;
  }

  get isWaiting(): boolean {
    return !!this.#waiting;
  }

  request(request: SubmitRequest): void {
    if (!this.#form.isOpen() || this.#isSending || (request.yields && this.#waiting)) {
      request.drop?.();
      return;
    }
    const waiting = { request, unfinished: new Set<string>() };
    const unfinished = this.#form.prepare((name, isFinished) => {
      waiting.unfinished.delete(name);
      if (this.#waiting !== waiting) return;
      if (!isFinished) this.cancel();
      queueMicrotask(() => {
        this.#form.refresh();
      });
    });
    waiting.unfinished = new Set(unfinished);
    this.cancel();
    this.#waiting = waiting;
    this.#proceed();
  }

  /** What the user asked to submit is no longer what the form holds, unless it was waiting for this. */
  edited(name: string): void {
    if (!this.#waiting?.unfinished.has(name)) this.cancel();
  }

  cancel(): void {
    const request = this.#waiting?.request;
    this.#waiting = undefined;
    request?.drop?.();
  }

  /** Call it after each update, which may have ended the wait. */
  resume(): void {
    if (this.#waiting?.unfinished.size === 0 && !this.#form.isPending()) {
      queueMicrotask(this.#proceed);
    }
  }

  readonly #proceed = (): void => {
    const [form, waiting] = [this.#form, this.#waiting];
    if (!waiting) return;
    const { request, unfinished } = waiting;
    form.refresh();
    if (this.#waiting !== waiting || unfinished.size) return;
    if (request.isChecked && form.isPending()) return;
    this.#waiting = undefined;
    if (!form.isOpen()) form.refresh();
    else if (!request.isChecked || form.reportValidity()) {
      this.#isSending = true;
      form.send(request);
      this.#isSending = false;
      return;
    }
    request.drop?.();
  };
}

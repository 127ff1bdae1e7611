import type { FormValues } from '../../form-builder/field.js';
import type { FieldList } from './field-list.js';
import type { FieldView } from './field-view.js';

interface SubmissionHost {
  /** Whether it takes a submit at all. */
  isOpen(): boolean;
  /** Renders at once. */
  refresh(): void;
  reportValidity(): boolean;
  send(detail: { value: FormValues; submitter: HTMLElement | null }, receiver?: Receiver): void;
}

/** Gets the value in place of the `submit` event, or nothing if the submit has not gone through. */
export type Receiver = (value?: FormValues) => void;

interface Request {
  submitter: HTMLElement | null;
  /** The fields that have yet to find out what their text stands for. */
  unfinished: Set<FieldView>;
  receiver: Receiver | undefined;
}

/** Takes a submit from its request to its event, and holds it while anything is pending. */
export class Submission {
  readonly #list: FieldList;
  readonly #form: SubmissionHost;
  #request: Request | undefined;
  #isSending = false;

  constructor(list: FieldList, form: SubmissionHost) {
    this.#list = list;
    this.#form = form;
  }

  get isWaiting(): boolean {
    return !!this.#request;
  }

  request(submitter: HTMLElement | null, receiver?: Receiver): void {
    // A submit that is waiting already is still owed its event.
    if (!this.#form.isOpen() || this.#isSending || (receiver && this.#request)) {
      receiver?.();
      return;
    }
    const request = { submitter, unfinished: new Set<FieldView>(), receiver };
    for (const view of [...this.#list.shown.values()]) {
      view.retry();
      const isWaiting = view.binding?.finishTyping((isFinished) => {
        request.unfinished.delete(view);
        if (this.#request !== request) return;
        if (!isFinished) this.cancel();
        queueMicrotask(() => {
          this.#form.refresh();
        });
      });
      if (isWaiting) request.unfinished.add(view);
    }
    this.cancel();
    this.#request = request;
    this.#proceed();
  }

  /** What the user asked to submit is no longer what the form holds, unless it was waiting for this. */
  edited(view: FieldView): void {
    if (!this.#request?.unfinished.has(view)) this.cancel();
  }

  cancel(): void {
    this.#request?.receiver?.();
    this.#request = undefined;
  }

  /** Call it after each render, which may have ended the wait. */
  resume(): void {
    if (this.#request?.unfinished.size === 0 && !this.#list.isPending)
      queueMicrotask(this.#proceed);
  }

  readonly #proceed = (): void => {
    if (!this.#request) return;
    const form = this.#form;
    const { submitter, unfinished, receiver } = this.#request;
    const isChecked = !submitter?.hasAttribute('formnovalidate');
    form.refresh();
    if (unfinished.size || (isChecked && this.#list.isPending)) return;
    this.#request = undefined;
    if (!form.isOpen()) form.refresh();
    else if (!isChecked || form.reportValidity()) {
      this.#isSending = true;
      form.send({ value: this.#list.submitted, submitter }, receiver);
      this.#isSending = false;
      return;
    }
    receiver?.();
  };
}

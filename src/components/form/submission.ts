import type { FieldList } from './field-list.js';
import type { FormValues } from './field.js';

interface Submitted {
  /** Whether it takes a submit at all. */
  isOpen(): boolean;
  /** Renders at once. */
  refresh(): void;
  reportValidity(): boolean;
  send(detail: { value: FormValues; submitter: HTMLElement | null }): void;
}

/** Takes a submit from its request to its event, and holds it while anything is pending. */
export class Submission {
  readonly #list: FieldList;
  readonly #form: Submitted;
  #request: { submitter: HTMLElement | null } | undefined;
  #isSending = false;

  constructor(list: FieldList, form: Submitted) {
    this.#list = list;
    this.#form = form;
  }

  get isWaiting(): boolean {
    return !!this.#request;
  }

  request(submitter: HTMLElement | null): void {
    if (!this.#form.isOpen() || this.#isSending) return;
    this.#request = { submitter };
    for (const view of this.#list.shown.values()) view.retry();
    this.#proceed();
  }

  cancel(): void {
    this.#request = undefined;
  }

  /** Call it after each render, which may have ended the wait. */
  resume(): void {
    if (this.#request && !this.#list.isPending) queueMicrotask(this.#proceed);
  }

  readonly #proceed = (): void => {
    if (!this.#request) return;
    const form = this.#form;
    const { submitter } = this.#request;
    const isChecked = !submitter?.hasAttribute('formnovalidate');
    form.refresh();
    if (isChecked && this.#list.isPending) return;
    this.cancel();
    if (!form.isOpen()) form.refresh();
    else if (!isChecked || form.reportValidity()) {
      this.#isSending = true;
      form.send({ value: this.#list.submitted, submitter });
      this.#isSending = false;
    }
  };
}

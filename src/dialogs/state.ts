import type { TemplateResult } from 'lit';

/**
 * `reason` is `cancel`, `dismiss` (Escape, an outside press or the close button), `timeout`,
 * `abort`, `removed`, `duplicate`, or what was passed to `cancel()`.
 */
export type DialogResult<Result = unknown> =
  { ok: true; value: Result } | { ok: false; reason: string };

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a guard need not return
type Verdict = boolean | void;

/** Declared as a method, so that any dialog's ref can be used as a plain `DialogRef`. */
type Guard<Result> = {
  check(result: DialogResult<Result>): Verdict | PromiseLike<Verdict>;
}['check'];

/** What can be given as an option, and also be set on the `DialogRef` at any time. */
export interface DialogState<Result = unknown> {
  /** The title. */
  label: string;
  /** Shows that it is at work, and for 10 seconds keeps the user from closing it. */
  busy: boolean;
  okDisabled: boolean;
  /** A message that is shown beside the buttons. The next try to close clears it. */
  error: string;
  /** `true` for the standard OK and Cancel, or your own buttons. A function is rendered again on each change. */
  footer: boolean | TemplateResult | Node | (() => TemplateResult);
  okLabel: string;
  /** An empty one leaves the Cancel button out. */
  cancelLabel: string;
  /** `danger` is for an OK that destroys something. */
  variant: 'default' | 'danger';
  /** What the standard OK answers with. The default is the content's `value`, or its `sash-form`'s. */
  getValue: (() => Result) | undefined;
  /** Returns `false` to stay open. If it throws or rejects, the error is shown too. */
  canClose: Guard<Result> | undefined;
}

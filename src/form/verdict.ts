/** What a validator may answer, and what that means: one contract for controls and for `sash-form`. */
import { localize } from '../i18n/localize.js';
import * as strings from '../i18n/strings.js';

export type Message = string | { readonly message: string };

/** A message, an `Error`, a list of those, or `false` if the value is wrong. Anything else passes. */
export type Verdict = Message | readonly Message[] | boolean | null | undefined;

/** The message of a string, an `Error` or a `{ message }`. */
export function textIn(host: Element, entry: unknown): string {
  const text = typeof entry === 'object' ? (entry as { message?: unknown } | null)?.message : entry;
  return (
    (typeof text === 'string' && text) ||
    (entry instanceof Error ? localize(host, strings.invalid) : '')
  );
}

/** What a verdict says is wrong, or `''`. */
export function refusalIn(host: Element, verdict: unknown): string {
  if (verdict === false) return localize(host, strings.invalid);
  return (
    [verdict]
      .flat()
      .map((entry) => textIn(host, entry))
      .find(Boolean) ?? ''
  );
}

interface Question {
  /** Calls the validator. */
  ask(): unknown;
  /** Once it is aborted, the answer is dropped. */
  signal: AbortSignal;
  /** The validator has returned a promise. */
  onWait(): void;
  onVerdict(verdict: unknown, isLate: boolean): void;
  onFailure(error: unknown): void;
}

/** A check that fails has no verdict, and passes: it must not lock the user out of the form. */
export function seekVerdict(question: Question): void {
  const { signal } = question;
  let isLate = false;
  const accept = (verdict?: unknown): void => {
    if (!signal.aborted) question.onVerdict(verdict, isLate);
  };
  const fail = (error: unknown): void => {
    if (!signal.aborted) question.onFailure(error);
    accept();
  };
  try {
    const answer = question.ask();
    if (typeof (answer as Partial<PromiseLike<unknown>> | null)?.then === 'function') {
      isLate = true;
      question.onWait();
      Promise.resolve(answer).then(accept, fail);
    } else accept(answer);
  } catch (error) {
    fail(error);
  }
}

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

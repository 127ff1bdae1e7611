/** What a validator may answer, and what that means: one contract for controls and for `sash-form`. */
import { localize } from '../i18n/localize.js';
import * as strings from '../i18n/strings.js';

export type Message = string | { readonly message: string };

/** A message, an `Error`, a list of those, or `false` if the value is wrong. Anything else passes. */
export type Verdict = Message | readonly Message[] | boolean | null | undefined;

/** The message of a string, an `Error` or a `{ message }`. `invalid` gives that of an empty `Error`. */
export function textIn(entry: unknown, invalid: () => string): string {
  const text = typeof entry === 'object' ? (entry as { message?: unknown } | null)?.message : entry;
  return (typeof text === 'string' && text) || (entry instanceof Error ? invalid() : '');
}

/** Returns what gives the message for a refusal that has none, in the language of `host`. */
export const invalidText = (host: Element) => (): string => localize(host, strings.invalid);

/** What a verdict says is wrong, or `''`. */
export function refusalIn(host: Element, verdict: unknown): string {
  const invalid = invalidText(host);
  if (verdict === false) return invalid();
  return (
    [verdict]
      .flat()
      .map((entry) => textIn(entry, invalid))
      .find(Boolean) ?? ''
  );
}

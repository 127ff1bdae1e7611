import { hooks } from '../dom/hooks.js';
import * as strings from './strings.js';

/** An entry of `strings.ts` in the language of `host`, which renders again when that changes. */
export function localize<Text>(host: Element, english: Text): Text {
  return hooks.translate?.(host, english) ?? english;
}

/** What a user is told about something that was thrown, in the language of `element`. */
export function errorText(element: Element, error: unknown): string {
  const text = typeof error === 'string' ? error : (error as Partial<Error> | null)?.message;
  return (typeof text === 'string' && text) || localize(element, strings.failed);
}

import { say } from './say.js';
import * as strings from './strings.js';

/** What a user is told about something that was thrown, in the language of `element`. */
export function errorText(element: Element, error: unknown): string {
  const text = typeof error === 'string' ? error : (error as Partial<Error> | null)?.message;
  return (typeof text === 'string' && text) || say(element, strings.failed);
}

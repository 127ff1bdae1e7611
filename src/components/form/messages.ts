import { isObject } from './data.js';
import { MAX_DEPTH } from './rules.js';

/** Messages by dotted name, from the shapes in which servers send them. Several make one text. */
export function messagesOf(errors: unknown): Map<string, string> {
  const messages = new Map<string, string>();
  const add = (name: string, entry: unknown, depth: number): void => {
    if (typeof entry === 'string' && entry) {
      messages.set(name, `${messages.get(name) ?? ''} ${entry}`.trim());
    } else if (isObject(entry) && depth <= MAX_DEPTH) {
      for (const [key, inner] of Object.entries(entry)) {
        const isOwn = Array.isArray(entry) && typeof inner === 'string';
        add(isOwn ? name : name ? `${name}.${key}` : key, inner, depth + 1);
      }
    }
  };
  add('', errors, 0);
  return messages;
}

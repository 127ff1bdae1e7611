import { unshadowed } from './unshadowed.js';

/** Whether `node` is an element that matches. */
export function matches(node: unknown, selector: string): boolean {
  return node instanceof Element && unshadowed(node).matches(selector);
}

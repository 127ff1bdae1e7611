import { hooks } from './hooks.js';

/** Not in Node, nor with the empty `document` that Lit's server can put there. */
export function hasPage(): boolean {
  return !!(globalThis as { document?: Partial<Document> }).document?.getElementById;
}

/** Whether `@lit-labs/ssr` renders the elements. Lit's own `isServer` is also true under jsdom. */
export function isServer(): boolean {
  return !!hooks.server;
}

/** A script in the head runs before there is a body. */
export function whenBodyExists(action: () => void): void {
  if (document.body as HTMLElement | null) action();
  else addEventListener('DOMContentLoaded', action, { once: true });
}

/** `document.createElement`, for code that also runs on a server. */
export function createElement<Tag extends 'input' | 'div'>(tag: Tag): HTMLElementTagNameMap[Tag] {
  return (hooks.server?.createElement() ??
    document.createElement(tag)) as HTMLElementTagNameMap[Tag];
}

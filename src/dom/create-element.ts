import { hooks } from './hooks.js';

/** `document.createElement`, for code that also runs on a server. */
export function createElement<Tag extends 'input' | 'div'>(tag: Tag): HTMLElementTagNameMap[Tag] {
  return (hooks.server?.createElement() ??
    document.createElement(tag)) as HTMLElementTagNameMap[Tag];
}

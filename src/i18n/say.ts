import { hooks } from '../dom/hooks.js';

/** An entry of `strings.ts` in the language of `host`, which renders again when that changes. */
export function say<Text>(host: Element, english: Text): Text {
  return hooks.translate?.(host, english) ?? english;
}

import { storeLocale, type Strings } from './string-tables.js';
import { startTranslating } from './translator.js';

/** What a locale file calls. */
export function addLocale(lang: string, strings: Strings): void {
  startTranslating();
  storeLocale(lang, strings);
}

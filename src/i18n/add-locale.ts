import { storeLocale, type Strings } from './string-tables.js';
import { startTranslating } from './translator.js';

/** What a locale file calls. It has a file of its own, which the build replaces in the locales' classic scripts. */
export function addLocale(lang: string, strings: Strings): void {
  startTranslating();
  storeLocale(lang, strings);
}

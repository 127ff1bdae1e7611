import { canonical } from './lang.js';
import { tables, tablesChanged, type Strings } from './string-tables.js';
import * as english from './strings.js';
import { startTranslating } from './translator.js';

function check(key: string, text: unknown): void {
  if (!Object.hasOwn(english, key)) throw new TypeError(`translate(): there is no text "${key}"`);
  const wanted = typeof english[key as keyof Strings];
  if (text !== undefined && typeof text !== wanted) {
    throw new TypeError(`translate(): "${key}" must be a ${wanted}`);
  }
}

/**
 * Sets built-in texts for a language: some, to override them, or all, to add the language. An
 * entry that is `undefined` takes an override back.
 */
export function translate(
  lang: string,
  strings: { [Key in keyof Strings]?: Strings[Key] | undefined },
): void {
  const tag = typeof lang === 'string' && canonical(lang);
  if (!tag) throw new RangeError(`translate(): "${lang}" is not a language tag, such as "pt-BR"`);
  if (typeof strings !== 'object' || !(strings as unknown)) {
    throw new TypeError('translate() takes an object of texts, such as { close: "Done" }');
  }
  for (const [key, text] of Object.entries(strings)) check(key, text);
  const { own } = tables();
  own.set(tag, { ...own.get(tag), ...strings });
  startTranslating();
  tablesChanged();
}

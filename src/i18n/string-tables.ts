/** The texts of each language. Locale files fill it, and every copy of Sash on a page reads it. */
import type * as english from './strings.js';

type Text<Key extends keyof typeof english> = (typeof english)[Key] extends string
  ? string
  : (typeof english)[Key];

/** These are optional, so that a whole table that an application wrote without them still compiles. */
type LaterKey =
  | 'busyOverdue'
  | 'editedWhileSaving'
  | 'checkOverdue'
  | 'severalCells'
  | 'twoReadings'
  | 'otherUnit'
  | 'unclearYear'
  | 'otherCalendar';

/** Every piece of text that the elements show or speak on their own. */
export type Strings = { [Key in Exclude<keyof typeof english, LaterKey>]: Text<Key> } & {
  [Key in LaterKey]?: Text<Key>;
};

/** By canonical language tag. An application's own texts win, whichever came first. */
interface Tables {
  own: Map<string, Partial<Strings>>;
  shipped: Map<string, Strings>;
  listeners: Set<() => void>;
}

export function tables(): Tables {
  return ((globalThis as Record<symbol, Tables>)[Symbol.for('sash.strings')] ??= {
    own: new Map(),
    shipped: new Map(),
    listeners: new Set(),
  });
}

export function tablesChanged(): void {
  for (const listener of tables().listeners) listener();
}

/** Stores the table of a locale file. It shows once `startTranslating` has been called. */
export function storeLocale(lang: string, strings: Strings): void {
  tables().shipped.set(lang, strings);
  tablesChanged();
}

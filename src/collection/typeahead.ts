import { fold } from '../i18n/text.js';

/** Milliseconds of rest after which a key starts a new search. */
const PAUSE = 1000;

/** Finds an item in a list by the first letters of its label, ignoring case and accents. */
export class Typeahead {
  #query = '';
  #lastKeyAt = -Infinity;

  /** Whether the key belongs to a search. Space does only in the middle of one. */
  takes({ key, timeStamp, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
    // Windows reports AltGr as Control with Alt.
    if (!/^.$/u.test(key) || metaKey || (ctrlKey && !altKey)) return false;
    return key !== ' ' || timeStamp - this.#lastKeyAt < PAUSE;
  }

  end(): void {
    this.#lastKeyAt = -Infinity;
  }

  /** Adds the key to the search. One letter, pressed again, goes round the items that have it. */
  find<Item extends { label: string }>(
    { key, timeStamp }: KeyboardEvent,
    items: readonly Item[],
    current: Item | undefined,
  ): Item | undefined {
    const letter = fold(key);
    this.#query = (timeStamp - this.#lastKeyAt < PAUSE ? this.#query : '') + letter;
    this.#lastKeyAt = timeStamp;
    const cycles = !this.#query.replaceAll(letter, '');
    const start = current ? items.indexOf(current) + +cycles : 0;
    return [...items.slice(start), ...items].find(({ label }) =>
      fold(label).startsWith(cycles ? letter : this.#query),
    );
  }
}

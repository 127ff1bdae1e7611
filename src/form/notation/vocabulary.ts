import { fold } from '../../core/fold.js';
import { clean } from './clean.js';

/** More than any locale puts between two numbers. It keeps the search short. */
const MOST_WORDS = 5;

/** Only the letters count: people leave out accents, dots and spaces. */
export const lettersOf = (text: string): string =>
  fold(clean(text))
    .replace(/[^\p{L}\p{M}]/gu, '')
    .replaceAll('ı', 'i')
    .replaceAll('ς', 'σ');

/** The words that can stand around the numbers of a date or a time. One may have several meanings. */
export class Vocabulary<Meaning> {
  readonly #words = new Map<string, Set<Meaning>>();

  add(word: string, meaning: Meaning): void {
    const key = lettersOf(word);
    if (key) this.#words.set(key, new Set(this.#words.get(key)).add(meaning));
  }

  /** Each way to take `text` as a row of known words. Many scripts put no space between them. */
  read(text: string): Meaning[][] {
    return this.#split(lettersOf(text), MOST_WORDS);
  }

  #split(letters: string, most: number): Meaning[][] {
    if (!letters) return [[]];
    const readings: Meaning[][] = [];
    for (let end = 1; most && end <= letters.length; end++) {
      const meanings = this.#words.get(letters.slice(0, end)) ?? new Set();
      for (const rest of meanings.size ? this.#split(letters.slice(end), most - 1) : []) {
        for (const meaning of meanings) readings.push([meaning, ...rest]);
      }
    }
    return readings;
  }
}

import { fold } from '../text.js';
import { clean } from './clean.js';

/** More than any locale puts between two numbers. It keeps the search short. */
const MOST_WORDS = 5;
/** Text with more meanings than this is no date and no time. */
const MOST_WAYS = 200;

/** Only the letters count: people leave out accents, Arabic vowel marks, dots and spaces. */
export const lettersOf = (text: string): string =>
  fold(clean(text))
    .replace(/[^\p{L}\p{M}]|[\u064b-\u065f]|\u0640/gu, '')
    .replaceAll('ı', 'i')
    .replaceAll('ς', 'σ');

/** The entries of a list such as `'half past, quarter to'`. */
export const listed = (list = ''): string[] => list.split(', ').filter(Boolean);

/** The numbers of a text, and what stands before, between and after them: one gap more. */
export interface Pieces {
  numbers: string[];
  gaps: string[];
}

export const piecesOf = (text: string): Pieces => ({
  numbers: text.match(/\d+/g) ?? [],
  gaps: text.split(/\d+/),
});

/** The words that can stand around the numbers of a date or a time. One may have several meanings. */
export class Vocabulary<Meaning> {
  readonly #words = new Map<string, Set<Meaning>>();

  add(word: string, meaning: Meaning): void {
    const key = lettersOf(word);
    if (key) this.#words.set(key, new Set(this.#words.get(key)).add(meaning));
  }

  meaningsOf(word: string): Meaning[] {
    return [...(this.#words.get(lettersOf(word)) ?? [])];
  }

  /** Each way to read all of `gaps`. A way has the words of each gap. */
  read(gaps: string[]): Meaning[][][] {
    let ways: Meaning[][][] = [[]];
    for (const gap of gaps) {
      const rows = this.#rowsIn(gap);
      ways = ways.flatMap((way) => rows.map((row) => [...way, row]));
      if (ways.length > MOST_WAYS) return [];
    }
    return ways;
  }

  /** Each way to take `text` as a row of known words. Many scripts put no space between them. */
  #rowsIn(text: string): Meaning[][] {
    const pieces = text.split(/[^\p{L}\p{M}]+/u).map(lettersOf);
    return this.#split(pieces.join(' ').trim(), MOST_WORDS);
  }

  #split(text: string, most: number): Meaning[][] {
    if (!text) return [[]];
    const readings: Meaning[][] = [];
    for (let end = 1; most && end <= text.length; end++) {
      // A Latin word is not taken apart, or "PST" would be "p", "s" and "t".
      if (/^([a-z]{2}| .)$/.test(text.slice(end - 1, end + 1))) continue;
      const meanings = this.#words.get(text.slice(0, end).replaceAll(' ', '')) ?? new Set();
      for (const rest of meanings.size ? this.#split(text.slice(end).trim(), most - 1) : []) {
        for (const meaning of meanings) readings.push([meaning, ...rest]);
      }
    }
    return readings;
  }
}

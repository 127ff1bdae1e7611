import { fold } from '../../i18n/text.js';
import type { Choice, OptionData } from '../../listbox/choice.js';

/** Declared as a method, so that the option may be annotated as one with keys of your own. */
export type OfOption<Result> = { of(option: OptionData, query: string): Result }['of'];

/** Tells whether an option matches what the user has typed. */
export type OptionFilter = OfOption<boolean>;

/** Letters that Unicode does not take apart, and what people type for them. */
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  '’': "'",
};

/** Vowel points, which most writers of Hebrew and Arabic leave out. */
const POINTS = /[\u05b0-\u05bd\u064b-\u0652]/g;

const searchable = (text: string): string =>
  fold(text.normalize('NFKC'))
    .replace(/[ßæœøłđðħıς’]/g, (letter) => PLAIN[letter] ?? letter)
    .replace(POINTS, '')
    .replace(/\s\s+|[^\S ]/g, ' ')
    .trim();

const indexes = new WeakMap<readonly Choice[], string[]>();

/**
 * The labels as a search compares them. They are kept for as long as the array is, and are folded as
 * one text, since ten thousand small ones take several frames.
 */
export function keysOf(choices: readonly Choice[]): string[] {
  let keys = indexes.get(choices);
  if (!keys) {
    const labels = choices.map(({ label }) => label.replaceAll('\0', ''));
    keys = searchable(labels.join('\0')).split('\0');
    indexes.set(choices, keys);
  }
  return keys;
}

/** Without a filter, a label matches if it has each word of the query. */
export function search<Each extends Choice>(
  choices: readonly Each[],
  query: string,
  filter: OptionFilter | null,
): readonly Each[] {
  if (!query) return choices;
  if (filter) {
    try {
      return choices.filter((choice) => filter(choice.data, query));
    } catch (error) {
      console.error('A filter failed:', error);
    }
  }
  const words = searchable(query).split(' ');
  const keys = keysOf(choices);
  return choices.filter((_, index) => words.every((word) => keys[index]?.includes(word)));
}

/** The one option that `text` is the label of. Case and accents count only to break a tie. */
export function named(choices: readonly Choice[], text: string): Choice | undefined {
  const key = searchable(text);
  const keys = keysOf(choices);
  const loose = choices.filter((_, index) => keys[index]?.trim() === key);
  const found = loose.length > 1 ? loose.filter(({ label }) => label === text) : loose;
  return found.length === 1 ? found[0] : undefined;
}

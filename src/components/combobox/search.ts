import { fold } from '../../core/fold.js';
import type { Choice } from '../option/choice.js';
import type { DataChoice, OptionData } from '../select/items.js';

/** Tells whether an option matches what the user has typed. */
export type OptionFilter = (option: OptionData, query: string) => boolean;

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
    .replace(/\s+/g, ' ')
    .trim();

/** Folding ten thousand labels takes longer than a frame, so each is folded once. */
const folded = new WeakMap<Choice, [label: string, key: string]>();

function keyOf(choice: Choice): string {
  const { label } = choice;
  let entry = folded.get(choice);
  if (entry?.[0] !== label) folded.set(choice, (entry = [label, searchable(label)]));
  return entry[1];
}

/** An item of `options` as it was given, or else the `sash-option`. */
const dataOf = (choice: Choice): OptionData => (choice as Partial<DataChoice>).data ?? choice;

/** Without a filter, a label matches if it has each word of the query. */
export function search<Each extends Choice>(
  choices: Each[],
  query: string,
  filter: OptionFilter | null,
): Each[] {
  if (!query) return choices;
  if (filter) {
    try {
      return choices.filter((choice) => filter(dataOf(choice), query));
    } catch (error) {
      console.error('A filter failed:', error);
    }
  }
  const words = searchable(query).split(' ');
  return choices.filter((choice) => {
    const key = keyOf(choice);
    return words.every((word) => key.includes(word));
  });
}

/** The one option that `text` is the label of. Case and accents count only to break a tie. */
export function named(choices: Choice[], text: string): Choice | undefined {
  const key = searchable(text);
  const loose = choices.filter((choice) => keyOf(choice) === key);
  const found = loose.length > 1 ? loose.filter(({ label }) => label === text) : loose;
  return found.length === 1 ? found[0] : undefined;
}

/** HTML's `accept`, which a browser takes only as a hint for its file picker. */
import { extensionFor, typesOf, usualName } from './file-types.js';

const isPattern = (token: string): boolean => /^(\..+|[^\s/]+\/[^\s/]+(\s*;.*)?)$/.test(token);

const tokensOf = (accept: string): string[] =>
  accept.split(',').flatMap((token) => token.trim().toLowerCase() || []);

/** As in HTML, what is neither an extension nor a type is ignored. */
const patternsOf = (accept: string): string[] =>
  tokensOf(accept)
    .filter(isPattern)
    .map((token) => (token.startsWith('.') ? token : usualName(token)));

export const ignoredIn = (accept: string): string | undefined =>
  tokensOf(accept).find((token) => !isPattern(token));

export function accepts(accept: string, file: File): boolean {
  const patterns = patternsOf(accept);
  const types = typesOf(file).flatMap((type) => [type, type.replace(/\/.*/, '/*'), '*/*']);
  const matches = (pattern: string): boolean =>
    pattern.startsWith('.') ? file.name.toLowerCase().endsWith(pattern) : types.includes(pattern);
  return !patterns.length || patterns.some(matches);
}

/** In words that a user knows: `image/*,application/pdf` is "image or .pdf". */
export function describeAccept(accept: string, lang: string): string {
  const words = patternsOf(accept).map((each) => extensionFor(each) ?? each.replace('/*', ''));
  return new Intl.ListFormat(lang, { type: 'disjunction' }).format(new Set(words));
}

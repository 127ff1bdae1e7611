/** Writes pieces of a declaration file. */
import { readFileSync, readdirSync } from 'node:fs';
import { posix } from 'node:path';

const EXPORTED_TYPE = /(?<=^export (?:type|interface|class) )\w+/gm;
const IN_ELEMENT_FOLDER =
  /^(checkable|components|form|form-builder|listbox|month-grid|overlay|theme)\/.*\.ts$/;

/** Each type and class that the elements' folders export, with its module. */
const exported = readdirSync('src', { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => IN_ELEMENT_FOLDER.test(file))
  .flatMap((file) =>
    (readFileSync(`src/${file}`, 'utf8').match(EXPORTED_TYPE) ?? []).map((name) => ({
      name,
      module: file.replace(/\.ts$/, ''),
    })),
  );

/** The specifier by which one module of `dist/` imports another. */
export function specifier(from, to) {
  const path = posix.relative(posix.dirname(from), to);
  return `${path.startsWith('.') ? '' : './'}${path}.js`;
}

/** Rewrites a type from the manifest so that it needs no imports in the module `from`. */
export function qualify(text, from) {
  return text.replace(/\b[A-Z]\w+/g, (word) => {
    const [home, other] = exported.filter(({ name }) => name === word);
    if (other)
      throw new Error(`${word} is in both ${home.module} and ${other.module}. Rename one.`);
    return home ? `import('${specifier(from, home.module)}').${word}` : word;
  });
}

export const comment = (text) => (text ? `/** ${text.replace(/\s+/g, ' ')} */` : '');

/** `{ … }` with a member for each `{ name, type, description }`. */
export function members(list, { optional = false, indent = '' } = {}) {
  const lines = list.flatMap(({ name, type, description }) => [
    comment(description),
    optional ? `'${name}'?: ${type} | undefined;` : `'${name}': ${type};`,
  ]);
  return ['{', ...lines.filter(Boolean).map((line) => `  ${line}`), '}'].join(`\n${indent}`);
}

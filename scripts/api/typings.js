/** Opens the typings of a built package, by the entries that a program can import. */
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { basename, dirname, resolve, sep } from 'node:path';
import { createProgram } from './program.js';

/** The `[subpath, file]` pairs of one key of `exports`. A key with `*` has one for each file. */
function expand(subpath, file) {
  if (!file.includes('*')) return existsSync(file) ? [[subpath, file]] : [];
  const [prefix, suffix] = basename(file).split('*');
  const names = existsSync(dirname(file)) ? readdirSync(dirname(file)) : [];
  return names
    .filter((name) => name.startsWith(prefix) && name.endsWith(suffix))
    .map((name) => name.slice(prefix.length, -suffix.length))
    .map((match) => [subpath.replace('*', match), file.replace('*', match)]);
}

function typedEntries(root) {
  const { name, exports } = JSON.parse(readFileSync(resolve(root, 'package.json'), 'utf8'));
  // Under `dist/` are the manifest's paths, which are second names of other entries.
  return Object.entries(exports)
    .filter(([subpath]) => !subpath.startsWith('./dist/'))
    .map(([subpath, target]) => [subpath, target.types ?? target.default ?? target])
    .map(([subpath, file]) => [subpath, resolve(root, file.replace(/\.js$/, '.d.ts'))])
    .filter(([, file]) => file.endsWith('.d.ts'))
    .flatMap(([subpath, file]) => expand(subpath, file))
    .map(([subpath, file]) => [name + subpath.slice(1), file])
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

/** `entries` maps a specifier to its file. `isOwn` tells the package's nodes from a library's. */
export function readTypings(root = '.') {
  const dist = resolve(root, 'dist');
  if (!existsSync(dist)) throw new Error(`${dist} does not exist. Run: npm run build`);
  const paths = typedEntries(root);
  const program = createProgram(paths.map(([, path]) => path));
  return {
    checker: program.getTypeChecker(),
    entries: new Map(paths.map(([entry, path]) => [entry, program.getSourceFile(path)])),
    isOwn: (node) => resolve(node.getSourceFile().fileName).startsWith(dist + sep),
  };
}

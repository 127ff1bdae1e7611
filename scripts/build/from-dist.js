/** What the script-tag builds share: they bundle the modules in `dist/`, and compile nothing twice. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { transform } from 'esbuild';

/** A module's path from the project's root, the same on every system. */
export const pathOf = (id) => relative('.', id).replaceAll('\\', '/');

/** These have no module in `dist/`. `npm run typecheck` checks their types. */
const CDN_ONLY = /^src\/cdn\//;

const builtModules = {
  name: 'built-modules',
  resolveId(source, importer) {
    if (!importer || !source.startsWith('.') || !CDN_ONLY.test(pathOf(importer))) return null;
    const path = pathOf(resolve(dirname(importer), source));
    return resolve(CDN_ONLY.test(path) ? path.replace(/js$/, 'ts') : path.replace('src', 'dist'));
  },
  load(id) {
    const path = pathOf(id);
    if (CDN_ONLY.test(path)) {
      return transform(readFileSync(id, 'utf8'), { loader: 'ts', sourcemap: true, sourcefile: id });
    }
    if (!path.startsWith('dist/') || !existsSync(`${id}.map`)) return null;
    // With its map, so that the bundle's map leads to the TypeScript source.
    return { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') };
  },
};

export const fromDist = () => [builtModules, nodeResolve({ browser: true })];

/** A plugin that supplies modules with no file. `sources` has a function for each id. */
export const generated = (sources) => ({
  name: 'generated',
  resolveId: (id) => (Object.hasOwn(sources, id) ? `\0${id}` : null),
  load: (id) => (id.startsWith('\0') ? sources[id.slice(1)]?.() : null),
});

/** To ASCII, because a classic script is read in the encoding of the page, whatever that is. */
export const minify = () =>
  terser({ ecma: 2022, compress: { passes: 2 }, format: { ascii_only: true, comments: /^!/ } });

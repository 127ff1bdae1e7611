/** `dist/cdn/autoload.js`, and in `dist/cdn/autoload/` the files that it fetches. */
import { resolve } from 'node:path';
import { transform } from 'esbuild';
import { filesFor, importInParallel, sharedChunks } from './chunks.js';
import { fromDist, generated, minify } from './from-dist.js';
import { licenceBanner, licenceLine } from './licences.js';
import { manifest } from './manifest.js';

const CORE = resolve('src/cdn/lazy-elements.ts');

const quoted = (path) => JSON.stringify(resolve(path));
const all = (path) => `export * from ${quoted(`dist/${path}.js`)};`;
const some = (names) => `export { ${names} } from ${quoted('dist/index.js')};`;

/** What a page imports to share the autoloader's copy of Sash and of Lit. */
const ENTRIES = {
  index: `export * from 'lit'; ${all('index')}`,
  lit: `export * from 'lit';`,
  di: all('di/index'),
  dialogs: all('dialogs/index'),
  extend: all('extend/index'),
  router: all('router/index'),
  store: all('store/index'),
  toast: some('toast'),
  'allow-in-modals': some('allowInModals'),
  translate: some('plural, translate'),
};

/** The tag of each element, and the built module of its class. */
const elements = manifest.modules.flatMap(({ path, declarations }) =>
  declarations.filter(({ tagName }) => tagName).map(({ tagName }) => [tagName, resolve(path)]),
);

function loadersModule() {
  const loaders = elements.map(([tag, id]) => `'${tag}': () => import(${quoted(id)})`);
  return `export const loaders = { ${loaders} };`;
}

/** The output of the first build, which the second one lists. */
let chunks;

function filesModule() {
  const fileOf = (id) =>
    Object.values(chunks).find((each) => each.moduleIds?.includes(id)).fileName;
  const needs = elements.map(([tag, id]) => [tag, filesFor(fileOf(id), chunks)]);
  const files = [...new Set([fileOf(CORE), ...needs.flatMap(([, each]) => each)])];
  const indexes = needs.map(([tag, each]) => [tag, each.map((file) => files.indexOf(file))]);
  return `export const files = ${JSON.stringify(files)};
    export const needs = new Map(${JSON.stringify(indexes)});`;
}

/** The full text of a licence would be a good part of a small file. The core has Sash's. */
const banner = (chunk) =>
  chunk.moduleIds.some((id) => id.includes('node_modules')) ? licenceBanner(chunk) : licenceLine();

/** Terser would make these files 3% smaller, and take three times as long. */
const minifyQuickly = {
  name: 'minify-quickly',
  renderChunk: (code, chunk) =>
    transform(code, {
      minify: true,
      format: 'esm',
      target: 'es2022',
      legalComments: 'none',
      banner: banner(chunk),
      sourcemap: true,
    }),
};

const entryModules = Object.entries(ENTRIES).map(([name, code]) => [`sash:${name}`, () => code]);

const chunksBuild = {
  input: Object.fromEntries(Object.keys(ENTRIES).map((name) => [name, `sash:${name}`])),
  preserveEntrySignatures: 'strict',
  plugins: [
    generated({ 'sash:loaders': loadersModule, ...Object.fromEntries(entryModules) }),
    fromDist(),
    importInParallel,
    {
      name: 'autoload-core',
      buildStart() {
        this.emitFile({
          type: 'chunk',
          id: CORE,
          name: 'core',
          preserveSignature: 'allow-extension',
        });
      },
      writeBundle(_, bundle) {
        chunks = bundle;
      },
    },
  ],
  output: {
    dir: 'dist/cdn',
    entryFileNames: 'autoload/[name].js',
    chunkFileNames: 'autoload/chunks/[name]-[hash].js',
    manualChunks: sharedChunks(),
    onlyExplicitManualChunks: true,
    generatedCode: 'es2015',
    sourcemap: true,
    plugins: [minifyQuickly],
  },
};

const loaderBuild = {
  input: 'src/cdn/autoload.ts',
  plugins: [generated({ 'sash:files': filesModule }), fromDist()],
  output: { file: 'dist/cdn/autoload.js', sourcemap: true, banner, plugins: [minify()] },
};

export const autoloadBuilds = [chunksBuild, loaderBuild];
